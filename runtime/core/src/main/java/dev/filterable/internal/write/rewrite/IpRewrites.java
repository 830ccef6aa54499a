package dev.filterable.internal.write.rewrite;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.Condition.Nesting;
import dev.filterable.Condition.Place;
import dev.filterable.Condition.TextForm;
import dev.filterable.Kind;
import dev.filterable.internal.util.CaseFolding;
import dev.filterable.internal.util.Lists;
import dev.filterable.internal.value.Values;
import dev.filterable.internal.write.tree.Junction;
import dev.filterable.internal.write.tree.Node;
import dev.filterable.internal.write.tree.ValueCheck;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The other ways to put a condition on an address or a network. */
public final class IpRewrites {
    public static final int LONGEST_PREFIX = 128;

    private IpRewrites() {}

    static List<ValueCheck> synonyms(ValueCheck check) {
        Condition condition = check.condition();
        List<Condition> others = List.of();
        if (condition == null && check.target().is(Kind.NETWORK)) {
            others = List.of(new Condition.PrefixBetween(0, LONGEST_PREFIX));
        } else if (condition instanceof Condition.PrefixBetween range && range.shortest() == range.longest()) {
            others = List.of(text(TextForm.WHOLE, Place.END, "/" + range.shortest()));
        } else if (condition instanceof Condition.AddressBetween range) {
            others = asText(range);
        } else if (condition instanceof Condition.AsText text && check.target().is(Kind.ADDRESS, Kind.NETWORK)) {
            others = fromText(text);
        }
        return others.stream().map(check::with).toList();
    }

    /** The text shows one address, a family, and whole octets of IPv4. */
    private static List<Condition> asText(Condition.AddressBetween range) {
        Cidr block = asBlock(range);
        if (block == null) {
            return List.of();
        } else if (block.equals(block.address())) {
            return List.of(text(TextForm.WHOLE, Place.START, block.addressText() + "/"));
        } else if (block.prefixLength() == 0) {
            return List.of(text(TextForm.WHOLE, Place.ANYWHERE, block.family() == 4 ? "." : ":"));
        } else if (block.family() != 4 || block.prefixLength() % Byte.SIZE != 0) {
            return List.of();
        }
        List<String> octets = Lists.split(block.addressText(), ".").subList(0, block.prefixLength() / Byte.SIZE);
        return startingWith(String.join(".", octets) + ".");
    }

    private static List<Condition> fromText(Condition.AsText asText) {
        if (asText.condition() instanceof Condition.Text text
                && text.place() == Place.START
                && !text.text().contains("/")) {
            return startingWith(text.ignoreCase() ? CaseFolding.fold(text.text()) : text.text());
        } else if (asText.form() == TextForm.ADDRESS
                && asText.condition() instanceof Condition.In in
                && in.values().size() == 1) {
            Cidr address = canonicalAddress(in.values().get(0));
            return address == null ? List.of() : List.of(new Condition.AddressBetween(address, address));
        }
        return List.of();
    }

    /** Before the slash, the two text forms are the same. */
    private static List<Condition> startingWith(String start) {
        return List.of(text(TextForm.WHOLE, Place.START, start), text(TextForm.ADDRESS, Place.START, start));
    }

    private static Condition text(TextForm form, Place place, String text) {
        return new Condition.AsText(form, new Condition.Text(place, text, false));
    }

    /** Returns the address whose text this is, if there is one. */
    public static @Nullable Cidr canonicalAddress(Object text) {
        Cidr address = Values.cidrOrNull(text.toString());
        return address != null && address.addressText().equals(text) ? address : null;
    }

    /** Returns the block that holds just these addresses, if there is one. */
    public static @Nullable Cidr asBlock(Condition.AddressBetween range) {
        Cidr block = largestBlockAtStart(range);
        return block.lastAddress().equals(range.last()) ? block : null;
    }

    private static Cidr largestBlockAtStart(Condition.AddressBetween range) {
        Cidr block = range.first();
        while (block.prefixLength() > 0) {
            Cidr larger = block.withPrefixLength(block.prefixLength() - 1);
            if (!larger.equals(larger.block()) || larger.lastAddress().compareAddress(range.last()) > 0) {
                break;
            }
            block = larger;
        }
        return block;
    }

    static List<Node> splits(ValueCheck check) {
        Condition condition = check.condition();
        if (condition instanceof Condition.AddressBetween range) {
            return check.negated() ? List.of(outside(check, around(range))) : inPieces(check, range);
        } else if (condition instanceof Condition.PrefixBetween range) {
            return check.negated() ? List.of(outside(check, around(range))) : bothEnds(check, range);
        } else if (condition instanceof Condition.Block block) {
            return byAddressAndLength(check, block);
        }
        return List.of();
    }

    private static Node outside(ValueCheck check, List<Condition> others) {
        List<Node> parts = new ArrayList<>();
        others.forEach(other -> parts.add(check.with(other).inverted()));
        if (parts.isEmpty() && check.onNull()) {
            parts.add(ValueCheck.notNull(check.target()).not());
        }
        return parts.isEmpty() ? check : Junction.of(false, parts);
    }

    private static List<Condition> around(Condition.AddressBetween range) {
        Cidr family = range.first().withPrefixLength(0).block();
        List<Condition> others = new ArrayList<>();
        if (range.first().compareAddress(family) > 0) {
            others.add(new Condition.AddressBetween(family, plus(range.first(), -1)));
        }
        if (!range.last().equals(family.lastAddress())) {
            others.add(new Condition.AddressBetween(plus(range.last(), 1), family.lastAddress()));
        }
        others.add(addressIn(Cidr.of(new byte[family.family() == 4 ? 16 : 4], 0)));
        return others;
    }

    private static List<Condition> around(Condition.PrefixBetween range) {
        List<Condition> others = new ArrayList<>();
        if (range.shortest() > 0) {
            others.add(new Condition.PrefixBetween(0, range.shortest() - 1));
        }
        if (range.longest() < LONGEST_PREFIX) {
            others.add(new Condition.PrefixBetween(range.longest() + 1, LONGEST_PREFIX));
        }
        return others;
    }

    private static List<Node> bothEnds(ValueCheck check, Condition.PrefixBetween range) {
        ValueCheck atLeast = check.with(new Condition.PrefixBetween(range.shortest(), LONGEST_PREFIX));
        ValueCheck atMost = check.with(new Condition.PrefixBetween(0, range.longest()));
        return List.of(Junction.of(true, List.of(atLeast, atMost)));
    }

    /** A range lies between two bounds, and is also a run of blocks. */
    private static List<Node> inPieces(ValueCheck check, Condition.AddressBetween range) {
        Cidr family = range.first().withPrefixLength(0).block();
        ValueCheck from = check.with(new Condition.AddressBetween(range.first(), family.lastAddress()));
        ValueCheck to = check.with(new Condition.AddressBetween(family, range.last()));
        Node bounds = Junction.of(true, List.of(from, to));
        if (range.first().compareAddress(range.last()) > 0) {
            return List.of(bounds);
        }
        Cidr block = largestBlockAtStart(range);
        List<ValueCheck> blocks = new ArrayList<>(List.of(check.with(addressIn(block))));
        while (!block.lastAddress().equals(range.last())) {
            block = largestBlockAtStart(new Condition.AddressBetween(plus(block.lastAddress(), 1), range.last()));
            blocks.add(check.with(addressIn(block)));
        }
        return List.of(bounds, Junction.of(false, blocks));
    }

    private static List<Node> byAddressAndLength(ValueCheck check, Condition.Block nested) {
        Cidr block = nested.block();
        int length = block.prefixLength();
        Condition lengths =
                switch (nested.nesting()) {
                    case INSIDE -> new Condition.PrefixBetween(length + 1, LONGEST_PREFIX);
                    case INSIDE_OR_SAME -> new Condition.PrefixBetween(length, LONGEST_PREFIX);
                    case SAME -> new Condition.PrefixBetween(length, length);
                    case COVERS_OR_SAME -> new Condition.PrefixBetween(0, length);
                    case COVERS -> new Condition.PrefixBetween(0, length - 1);
                };
        boolean covering = nested.nesting() == Nesting.COVERS || nested.nesting() == Nesting.COVERS_OR_SAME;
        Condition addresses =
                covering ? new Condition.Block(Nesting.COVERS_OR_SAME, block.address()) : addressIn(block);
        return List.of(Splits.join(check, true, List.of(check.with(addresses), check.with(lengths))));
    }

    private static Condition addressIn(Cidr block) {
        return new Condition.AddressBetween(block, block.lastAddress());
    }

    /** Returns the address one above or below, which must exist. */
    private static Cidr plus(Cidr address, int step) {
        byte[] bytes = address.bytes();
        int carry = step;
        for (int i = bytes.length - 1; carry != 0; i--) {
            int sum = Byte.toUnsignedInt(bytes[i]) + carry;
            bytes[i] = (byte) sum;
            carry = sum >> Byte.SIZE;
        }
        return Cidr.of(bytes, address.prefixLength());
    }
}
