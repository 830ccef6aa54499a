package dev.filterable.internal.write.rewrite;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.Condition.Place;
import dev.filterable.Condition.TextForm;
import dev.filterable.Kind;
import dev.filterable.internal.util.CaseFolding;
import dev.filterable.internal.util.Lists;
import dev.filterable.internal.value.Values;
import dev.filterable.internal.write.tree.AddressVisitor;
import dev.filterable.internal.write.tree.ValueCheck;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The single checks that mean the same as one check on an address or a network. */
public final class IpRewrites {
    public static final int LONGEST_PREFIX = 128;

    private IpRewrites() {}

    static List<ValueCheck> synonyms(ValueCheck check) {
        Condition condition = check.condition();
        if (!check.target().is(Kind.ADDRESS, Kind.NETWORK)) {
            return List.of();
        } else if (condition == null) {
            Condition anyLength = new Condition.PrefixBetween(0, LONGEST_PREFIX);
            return check.target().is(Kind.NETWORK) ? List.of(check.with(anyLength)) : List.of();
        }
        return condition.accept(new OtherForms()).stream().map(check::with).toList();
    }

    private static final class OtherForms implements AddressVisitor<List<Condition>> {
        @Override
        public List<Condition> visitPrefixBetween(Condition.PrefixBetween range) {
            return range.shortest() == range.longest()
                    ? List.of(text(TextForm.WHOLE, Place.END, "/" + range.shortest()))
                    : List.of();
        }

        @Override
        public List<Condition> visitAddressBetween(Condition.AddressBetween range) {
            return asText(range);
        }

        @Override
        public List<Condition> visitAsText(Condition.AsText asText) {
            return fromText(asText);
        }

        @Override
        public List<Condition> visitIn(Condition.In in) {
            return List.of();
        }

        @Override
        public List<Condition> visitBlock(Condition.Block block) {
            return List.of();
        }

        @Override
        public List<Condition> otherwise() {
            return List.of();
        }
    }

    /** A test on text can stand for one address, for a whole family, or for an IPv4 block of whole octets. */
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
        return new Condition.AsText(form, new Condition.Text(place, text, /* ignoreCase= */ false));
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

    static Cidr largestBlockAtStart(Condition.AddressBetween range) {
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
}
