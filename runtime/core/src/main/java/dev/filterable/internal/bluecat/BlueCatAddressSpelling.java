package dev.filterable.internal.bluecat;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.Condition.Nesting;
import dev.filterable.Condition.Place;
import dev.filterable.Condition.TextForm;
import dev.filterable.Kind;
import dev.filterable.internal.bluecat.BlueCatSpelling.Call;
import dev.filterable.internal.write.rewrite.IpRewrites;
import dev.filterable.internal.write.tree.Unwritable;

/** Spells a condition on an address, which is compared as a number, or on a range, which is compared by its size. */
final class BlueCatAddressSpelling {
    private BlueCatAddressSpelling() {}

    static Call of(Kind kind, Condition condition) {
        return kind == Kind.ADDRESS ? onAddress(condition) : onRange(condition);
    }

    private static Call onAddress(Condition condition) {
        if (condition instanceof Condition.AddressBetween range) {
            Cidr family = range.first().withPrefixLength(0);
            if (range.first().equals(range.last())) {
                return Call.of(BlueCatOperator.EQ, range.first().addressText());
            } else if (range.last().equals(family.lastAddress())) {
                return Call.of(BlueCatOperator.GE, range.first().addressText());
            } else if (family.equals(family.block())) {
                return Call.of(BlueCatOperator.LE, range.last().addressText());
            }
        } else if (condition instanceof Condition.AsText text
                && text.form() == TextForm.ADDRESS
                && text.condition() instanceof Condition.In in
                && in.values().stream().allMatch(value -> IpRewrites.canonicalAddress(value) != null)) {
            return Call.oneOf(in.values().stream()
                    .map(value -> BlueCatSpelling.quoted(value.toString()))
                    .toList());
        }
        throw Unwritable.because("An address is only compared as a number, and its prefix length plays no part.");
    }

    private static Call onRange(Condition condition) {
        if (condition instanceof Condition.In in
                && in.values().size() == 1
                && in.values().get(0) instanceof Cidr range
                && range.equals(range.block())) {
            return Call.of(BlueCatOperator.EQ, range);
        } else if (condition instanceof Condition.PrefixBetween lengths) {
            return bySize(lengths);
        } else if (condition instanceof Condition.Block nested) {
            Cidr block = nested.block();
            if (nested.nesting() == Nesting.SAME) {
                return Call.of(
                        BlueCatOperator.EQ,
                        block.addressText() + "-" + block.lastAddress().addressText());
            } else if (nested.nesting() == Nesting.COVERS_OR_SAME && block.equals(block.address())) {
                return Call.of(BlueCatOperator.CONTAINS, block.addressText());
            }
        } else if (condition instanceof Condition.AddressBetween range) {
            Cidr block = IpRewrites.asBlock(range);
            if (block != null && block.prefixLength() == 0) {
                return Call.of(BlueCatOperator.LE, block);
            }
        } else if (condition instanceof Condition.AsText asText
                && asText.form() == TextForm.WHOLE
                && asText.condition() instanceof Condition.Text text
                && text.place() == Place.START
                && text.text().matches("[0-9a-f.:/]+")) {
            return Call.of(BlueCatOperator.STARTS_WITH, text.text());
        }
        throw Unwritable.because(
                "A range is tested by its size, its beginning, an address in it, or as a whole block.");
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
