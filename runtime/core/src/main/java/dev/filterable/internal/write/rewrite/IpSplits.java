package dev.filterable.internal.write.rewrite;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.Condition.Nesting;
import dev.filterable.internal.write.tree.AddressVisitor;
import dev.filterable.internal.write.tree.Junction;
import dev.filterable.internal.write.tree.Node;
import dev.filterable.internal.write.tree.ValueCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The junctions of several checks that mean the same as one check on an address or a network. */
final class IpSplits implements AddressVisitor<List<Node>> {
    private final ValueCheck check;

    private IpSplits(ValueCheck check) {
        this.check = check;
    }

    static List<Node> of(ValueCheck check) {
        Condition condition = check.condition();
        return condition == null ? List.of() : condition.accept(new IpSplits(check));
    }

    @Override
    public List<Node> visitAddressBetween(Condition.AddressBetween range) {
        return check.negated() ? List.of(outside(around(range))) : inPieces(range);
    }

    @Override
    public List<Node> visitPrefixBetween(Condition.PrefixBetween range) {
        return check.negated() ? List.of(outside(around(range))) : bothEnds(range);
    }

    @Override
    public List<Node> visitBlock(Condition.Block block) {
        return byAddressAndLength(block);
    }

    @Override
    public List<Node> visitIn(Condition.In in) {
        return List.of();
    }

    @Override
    public List<Node> visitAsText(Condition.AsText asText) {
        return List.of();
    }

    @Override
    public List<Node> otherwise() {
        return List.of();
    }

    private Node outside(List<Condition> others) {
        List<Node> parts = new ArrayList<>();
        others.forEach(other -> parts.add(check.with(other).inverted()));
        if (parts.isEmpty() && check.onNull()) {
            parts.add(ValueCheck.notNull(check.target()).not());
        }
        return parts.isEmpty() ? check : Junction.anyOf(parts);
    }

    private static List<Condition> around(Condition.AddressBetween range) {
        Cidr family = range.first().withPrefixLength(0).block();
        List<Condition> others = new ArrayList<>();
        Cidr below = range.first().previous();
        if (below != null) {
            others.add(new Condition.AddressBetween(family, below));
        }
        Cidr above = range.last().next();
        if (above != null) {
            others.add(new Condition.AddressBetween(above, family.lastAddress()));
        }
        others.add(addressIn(Cidr.of(new byte[family.family() == 4 ? 16 : 4], 0)));
        return others;
    }

    private static List<Condition> around(Condition.PrefixBetween range) {
        List<Condition> others = new ArrayList<>();
        if (range.shortest() > 0) {
            others.add(new Condition.PrefixBetween(0, range.shortest() - 1));
        }
        if (range.longest() < IpRewrites.LONGEST_PREFIX) {
            others.add(new Condition.PrefixBetween(range.longest() + 1, IpRewrites.LONGEST_PREFIX));
        }
        return others;
    }

    private List<Node> bothEnds(Condition.PrefixBetween range) {
        ValueCheck atLeast = check.with(new Condition.PrefixBetween(range.shortest(), IpRewrites.LONGEST_PREFIX));
        ValueCheck atMost = check.with(new Condition.PrefixBetween(0, range.longest()));
        return List.of(Junction.allOf(List.of(atLeast, atMost)));
    }

    /** A range lies between two bounds, and is also a run of blocks. */
    private List<Node> inPieces(Condition.AddressBetween range) {
        Cidr family = range.first().withPrefixLength(0).block();
        ValueCheck from = check.with(new Condition.AddressBetween(range.first(), family.lastAddress()));
        ValueCheck to = check.with(new Condition.AddressBetween(family, range.last()));
        Node bounds = Junction.allOf(List.of(from, to));
        if (range.first().compareAddress(range.last()) > 0) {
            return List.of(bounds);
        }
        Cidr block = IpRewrites.largestBlockAtStart(range);
        List<ValueCheck> blocks = new ArrayList<>(List.of(check.with(addressIn(block))));
        while (!block.lastAddress().equals(range.last())) {
            block = IpRewrites.largestBlockAtStart(new Condition.AddressBetween(
                    Objects.requireNonNull(block.lastAddress().next()), range.last()));
            blocks.add(check.with(addressIn(block)));
        }
        return List.of(bounds, Junction.anyOf(blocks));
    }

    private List<Node> byAddressAndLength(Condition.Block nested) {
        Cidr block = nested.block();
        int length = block.prefixLength();
        Condition lengths =
                switch (nested.nesting()) {
                    case INSIDE -> new Condition.PrefixBetween(length + 1, IpRewrites.LONGEST_PREFIX);
                    case INSIDE_OR_SAME -> new Condition.PrefixBetween(length, IpRewrites.LONGEST_PREFIX);
                    case SAME -> new Condition.PrefixBetween(length, length);
                    case COVERS_OR_SAME -> new Condition.PrefixBetween(0, length);
                    case COVERS -> new Condition.PrefixBetween(0, length - 1);
                };
        boolean covering = nested.nesting() == Nesting.COVERS || nested.nesting() == Nesting.COVERS_OR_SAME;
        Condition addresses =
                covering ? new Condition.Block(Nesting.COVERS_OR_SAME, block.address()) : addressIn(block);
        return List.of(Splits.allOf(check, List.of(check.with(addresses), check.with(lengths))));
    }

    private static Condition addressIn(Cidr block) {
        return new Condition.AddressBetween(block, block.lastAddress());
    }
}
