package dev.filterable.internal.bluecat;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.Condition.Nesting;
import dev.filterable.Condition.Place;
import dev.filterable.Condition.TextForm;
import dev.filterable.Kind;
import dev.filterable.internal.bluecat.BlueCatSpelling.Call;
import dev.filterable.internal.write.rewrite.IpRewrites;
import dev.filterable.internal.write.tree.AddressVisitor;
import dev.filterable.internal.write.tree.Unwritable;

/** Spells a condition on an address, which is compared as a number, or on a range, which is compared by its size. */
final class BlueCatAddressSpelling {
    private BlueCatAddressSpelling() {}

    static Call of(Kind kind, Condition condition) {
        return condition.accept(kind == Kind.ADDRESS ? new OnAddress() : new OnRange());
    }

    private static final class OnAddress implements AddressVisitor<Call> {
        @Override
        public Call visitAddressBetween(Condition.AddressBetween range) {
            Cidr family = range.first().withPrefixLength(0);
            if (range.first().equals(range.last())) {
                return Call.of(BlueCatOperator.EQ, range.first().addressText());
            } else if (range.last().equals(family.lastAddress())) {
                return Call.of(BlueCatOperator.GE, range.first().addressText());
            } else if (family.equals(family.block())) {
                return Call.of(BlueCatOperator.LE, range.last().addressText());
            }
            return otherwise();
        }

        @Override
        public Call visitAsText(Condition.AsText asText) {
            if (asText.form() == TextForm.ADDRESS
                    && asText.condition() instanceof Condition.In in
                    && in.values().stream().allMatch(value -> IpRewrites.canonicalAddress(value) != null)) {
                return Call.oneOf(in.values().stream()
                        .map(value -> BlueCatSpelling.quoted(value.toString()))
                        .toList());
            }
            return otherwise();
        }

        @Override
        public Call visitIn(Condition.In in) {
            return otherwise();
        }

        @Override
        public Call visitPrefixBetween(Condition.PrefixBetween range) {
            return otherwise();
        }

        @Override
        public Call visitBlock(Condition.Block block) {
            return otherwise();
        }

        @Override
        public Call otherwise() {
            throw Unwritable.because("An address is only compared as a number, and its prefix length plays no part.");
        }
    }

    private static final class OnRange implements AddressVisitor<Call> {
        @Override
        public Call visitIn(Condition.In in) {
            if (in.values().size() == 1 && in.values().get(0) instanceof Cidr range && range.equals(range.block())) {
                return Call.of(BlueCatOperator.EQ, range);
            }
            return otherwise();
        }

        @Override
        public Call visitPrefixBetween(Condition.PrefixBetween range) {
            return bySize(range);
        }

        @Override
        public Call visitBlock(Condition.Block block) {
            Cidr range = block.block();
            if (block.nesting() == Nesting.SAME) {
                return Call.of(
                        BlueCatOperator.EQ,
                        range.addressText() + "-" + range.lastAddress().addressText());
            } else if (block.nesting() == Nesting.COVERS_OR_SAME && range.equals(range.address())) {
                return Call.of(BlueCatOperator.CONTAINS, range.addressText());
            }
            return otherwise();
        }

        @Override
        public Call visitAddressBetween(Condition.AddressBetween range) {
            Cidr block = IpRewrites.asBlock(range);
            return block != null && block.prefixLength() == 0 ? Call.of(BlueCatOperator.LE, block) : otherwise();
        }

        @Override
        public Call visitAsText(Condition.AsText asText) {
            if (asText.form() == TextForm.WHOLE
                    && asText.condition() instanceof Condition.Text text
                    && text.place() == Place.START
                    && text.text().matches("[0-9a-f.:/]+")) {
                return Call.of(BlueCatOperator.STARTS_WITH, text.text());
            }
            return otherwise();
        }

        @Override
        public Call otherwise() {
            throw Unwritable.because(
                    "A range is tested by its size, its beginning, an address in it, or as a whole block.");
        }
    }

    /** A greater range is a larger one, so its prefix is shorter. */
    private static Call bySize(Condition.PrefixBetween lengths) {
        int shortest = Math.max(lengths.shortest(), 0);
        int longest = Math.min(lengths.longest(), IpRewrites.LONGEST_PREFIX);
        if (shortest == longest) {
            return Call.of(BlueCatOperator.EQ, "/" + shortest);
        } else if (shortest == 0 && longest > 0) {
            return Call.of(BlueCatOperator.GE, "/" + longest);
        } else if (longest == IpRewrites.LONGEST_PREFIX && shortest < longest) {
            return Call.of(BlueCatOperator.LE, "/" + shortest);
        }
        throw Unwritable.because("A predicate bounds a range's size on one side only.");
    }
}
