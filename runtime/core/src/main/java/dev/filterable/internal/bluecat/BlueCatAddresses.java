package dev.filterable.internal.bluecat;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.Condition.Nesting;
import dev.filterable.Filter;
import dev.filterable.Problem;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.util.Ascii;
import dev.filterable.internal.value.Values;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The operators on addresses and ranges. */
final class BlueCatAddresses {
    private static final int LONGEST_PREFIX = 128;

    /** Up to this many addresses are tested one by one, which an index serves best. More become one list. */
    private static final int SHORT_LIST = 8;

    private BlueCatAddresses() {}

    /** Reads an address that has no length. */
    static Cidr bare(String text) {
        Cidr address = bareOrNull(text);
        if (address == null) {
            throw Refusal.expected(Problem.Code.INVALID_ADDRESS, "an address with no length, such as '10.0.0.1'", text);
        }
        return address;
    }

    private static @Nullable Cidr bareOrNull(String text) {
        return text.indexOf('/') < 0 ? Values.cidrOrNull(text) : null;
    }

    static Filter<Object> address(Subject subject, BlueCatOperator operator, Cidr address) {
        Cidr family = address.withPrefixLength(0);
        return switch (operator) {
            case GE -> between(subject, address, family.lastAddress());
            case LE -> between(subject, family.block(), address);
            case GT -> between(subject, address.next(), family.lastAddress());
            case LT -> between(subject, family.block(), address.previous());
            default -> between(subject, address, address);
        };
    }

    static Filter<Object> oneOf(Subject subject, List<Object> addresses) {
        Stream<Cidr> all = addresses.stream().map(Cidr.class::cast);
        if (addresses.size() <= SHORT_LIST) {
            return Filter.anyOf(
                    all.map(address -> between(subject, address, address)).toList());
        }
        Condition texts = new Condition.In(all.<Object>map(Cidr::addressText).toList());
        return subject.matches(new Condition.AsText(Condition.TextForm.ADDRESS, texts));
    }

    private static Filter<Object> between(Subject subject, @Nullable Cidr first, @Nullable Cidr last) {
        return first == null || last == null
                ? Filter.never()
                : subject.matches(new Condition.AddressBetween(first, last));
    }

    static Filter<Object> range(Subject subject, BlueCatOperator operator, String value) {
        return switch (operator) {
            case CONTAINS -> subject.matches(new Condition.Block(Nesting.COVERS_OR_SAME, bare(value)));
            case STARTS_WITH -> subject.text(new Condition.Text(Condition.Place.START, beginning(value), false));
            case EQ -> value.indexOf('-') >= 0 ? span(subject, value) : sized(subject, operator, value);
            default -> sized(subject, operator, value);
        };
    }

    private static String beginning(String value) {
        if (value.isEmpty()
                || !value.chars().allMatch(c -> Ascii.hexValue(c) >= 0 || c == '.' || c == ':' || c == '/')) {
            throw Refusal.expected(
                    Problem.Code.INVALID_PARTIAL_ADDRESS, "the beginning of an address, such as '10.'", value);
        }
        return value.toLowerCase(Locale.ROOT);
    }

    private static Filter<Object> span(Subject subject, String value) {
        int dash = value.indexOf('-');
        Cidr first = bareOrNull(value.substring(0, dash));
        Cidr last = bareOrNull(value.substring(dash + 1));
        if (first == null || last == null || first.family() != last.family() || first.compareAddress(last) > 0) {
            throw Refusal.expected(
                    Problem.Code.INVALID_RANGE, "a first and a last address of one family, in that order", value);
        }
        for (int length = first.prefixLength(); length >= 0; length--) {
            Cidr block = first.withPrefixLength(length);
            if (block.equals(block.block()) && block.lastAddress().equals(last)) {
                return subject.matches(new Condition.Block(Nesting.SAME, block));
            }
        }
        return Filter.never();
    }

    /** Reads {@code /24} or {@code 10.0.0.0/24}. A greater range is a larger one, so its prefix is shorter. */
    private static Filter<Object> sized(Subject subject, BlueCatOperator operator, String value) {
        boolean anyFamily = value.startsWith("/");
        Cidr range = value.indexOf('/') < 0 ? null : Values.cidrOrNull(anyFamily ? "::" + value : value);
        if (range == null) {
            throw Refusal.expected(
                    Problem.Code.INVALID_RANGE, "a range such as '10.0.0.0/24', or a length such as '/24'", value);
        }
        if (operator == BlueCatOperator.EQ && !anyFamily) {
            return range.equals(range.block()) ? subject.equalTo(range) : Filter.never();
        }
        int length = range.prefixLength();
        Filter<Object> bySize =
                switch (operator) {
                    case GT -> prefixBetween(subject, 0, length - 1);
                    case GE -> prefixBetween(subject, 0, length);
                    case LT -> prefixBetween(subject, length + 1, LONGEST_PREFIX);
                    case LE -> prefixBetween(subject, length, LONGEST_PREFIX);
                    default -> prefixBetween(subject, length, length);
                };
        Cidr family = range.withPrefixLength(0);
        return anyFamily ? bySize : bySize.and(between(subject, family.block(), family.lastAddress()));
    }

    private static Filter<Object> prefixBetween(Subject subject, int shortest, int longest) {
        return shortest > longest ? Filter.never() : subject.matches(new Condition.PrefixBetween(shortest, longest));
    }
}
