package dev.filterable.internal.write.rewrite;

import dev.filterable.Condition;
import dev.filterable.Condition.Comparison;
import dev.filterable.Condition.Place;
import dev.filterable.Kind;
import dev.filterable.ValueType;
import dev.filterable.internal.util.Ascii;
import dev.filterable.internal.util.CaseFolding;
import dev.filterable.internal.write.spelling.Literals;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Target;
import dev.filterable.internal.write.tree.ValueCheck;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The single checks that mean the same as a given one, the plainest first. */
public final class Synonyms {

    private Synonyms() {}

    /** Returns the check and its synonyms. The last resorts are regular expressions and an enum's other choices. */
    public static List<ValueCheck> of(ValueCheck check, WriteAttempt attempt) {
        boolean lastResorts = attempt.lastResorts();
        Set<ValueCheck> found = new LinkedHashSet<>();
        if (check.nullSettled()) {
            found.add(check.withOnNull(check.negated()));
            found.add(check.withOnNull(!check.negated()));
        }
        found.add(check);
        widen(found, Synonyms::ofNullTest);
        if (attempt.avoidsFaults()) {
            widen(found, one -> atLeastMinimum(one, attempt));
        }
        if (attempt.isForRealProduct()) {
            widen(found, one -> inside(one, Synonyms::inMicroseconds));
        }
        widen(found, one -> opposite(one, lastResorts));
        widen(found, one -> stepped(one, attempt));
        widen(found, one -> inside(one, RegexRewrites::asPlainText));
        widen(found, IpRewrites::synonyms);
        widen(found, one -> inside(one, Synonyms::inOtherCase));
        if (lastResorts) {
            widen(found, one -> inside(one, inner -> isText(one) ? RegexRewrites.asRegex(inner) : null));
        }
        if (attempt.avoidsFaults()) {
            widen(found, one -> inside(one, inner -> portable(inner, attempt)));
        }
        return List.copyOf(found);
    }

    private static void widen(Set<ValueCheck> found, Function<ValueCheck, List<ValueCheck>> rule) {
        List.copyOf(found).forEach(check -> found.addAll(rule.apply(check)));
    }

    private static List<ValueCheck> inside(ValueCheck check, Function<Condition, @Nullable Condition> rule) {
        Condition inner = check.inner();
        Condition other = inner == null ? null : rule.apply(inner);
        return other == null ? List.of() : List.of(check.withInner(other));
    }

    private static boolean isText(ValueCheck check) {
        return !check.target().is(Kind.ENUM);
    }

    private static List<ValueCheck> ofNullTest(ValueCheck check) {
        Target target = check.target();
        if (!check.isNullTest()) {
            return List.of();
        } else if (target.is(Kind.TEXT)) {
            return Stream.of(Place.ANYWHERE, Place.START, Place.END)
                    .map(place -> check.with(new Condition.Text(place, "", false)))
                    .toList();
        }
        return choices(target).isEmpty() ? List.of() : List.of(check.with(new Condition.In(choices(target))));
    }

    /** A value is not null if it is at least the smallest of its type. The products have no year before 1. */
    private static List<ValueCheck> atLeastMinimum(ValueCheck check, WriteAttempt attempt) {
        Target target = check.target();
        if (!check.isNullTest()
                || target.field() == null
                || target.field().type().isConverted()) {
            return List.of();
        }
        ValueType<?> type = target.field().type();
        Object minimum = null;
        if (type.valueClass() == Long.class) {
            minimum = type.minimum();
        } else if (attempt.isForRealProduct() && target.is(Kind.DATE, Kind.INSTANT) && type.standardText() == null) {
            minimum = target.is(Kind.DATE) ? LocalDate.of(1, 1, 1) : Literals.FIRST_MOMENT;
        }
        return minimum == null ? List.of() : List.of(check.with(new Condition.Compare(Comparison.GTE, minimum)));
    }

    /** The products store whole microseconds, so a finer bound can move to one of its two neighbours. */
    private static @Nullable Condition inMicroseconds(Condition condition) {
        if (condition instanceof Condition.Compare compare
                && compare.operand() instanceof Instant moment
                && Literals.isInRange(moment)
                && !Literals.isWhole(moment, ChronoUnit.MICROS)) {
            Comparison comparison = compare.comparison().holds(1) ? Comparison.GT : Comparison.LTE;
            return new Condition.Compare(comparison, moment.truncatedTo(ChronoUnit.MICROS));
        }
        return null;
    }

    private static @Nullable Condition portable(Condition condition, WriteAttempt attempt) {
        return condition instanceof Condition.Regex regex && !PortableRegex.isPortable(regex, attempt)
                ? PortableRegex.writtenOut(regex)
                : null;
    }

    private static List<Object> choices(Target target) {
        if (target.is(Kind.BOOLEAN)) {
            return List.of(true, false);
        }
        return target.is(Kind.ENUM) ? List.copyOf(target.requireField().type().choices()) : List.of();
    }

    /** A map's entry has no opposite, since a value of another JSON type fails a condition and its opposite alike. */
    private static List<ValueCheck> opposite(ValueCheck check, boolean lastResorts) {
        if (check.target().key() == null && check.inner() instanceof Condition.Compare compare) {
            Comparison opposite =
                    switch (compare.comparison()) {
                        case GT -> Comparison.LTE;
                        case GTE -> Comparison.LT;
                        case LT -> Comparison.GTE;
                        case LTE -> Comparison.GT;
                    };
            return List.of(check.withInner(new Condition.Compare(opposite, compare.operand()))
                    .inverted());
        } else if (check.condition() instanceof Condition.In in
                && (lastResorts || check.target().is(Kind.BOOLEAN))) {
            List<Object> others = new ArrayList<>(choices(check.target()));
            others.removeAll(in.values());
            return others.isEmpty()
                    ? List.of()
                    : List.of(check.with(new Condition.In(others)).inverted());
        }
        return List.of();
    }

    /** Where values have neighbours, "above 4" is "at least 5". */
    private static List<ValueCheck> stepped(ValueCheck check, WriteAttempt attempt) {
        if (!(check.condition() instanceof Condition.Compare compare)) {
            return List.of();
        }
        Comparison comparison = compare.comparison();
        int step = comparison == Comparison.GT || comparison == Comparison.LTE ? 1 : -1;
        Object neighbour =
                neighbour(compare.operand(), step, check.target().requireField().type(), attempt);
        return neighbour == null
                ? List.of()
                : List.of(check.with(new Condition.Compare(withOtherEnd(comparison), neighbour)));
    }

    /** Returns the comparison that differs only in whether the operand itself passes. */
    static Comparison withOtherEnd(Comparison comparison) {
        return switch (comparison) {
            case GT -> Comparison.GTE;
            case GTE -> Comparison.GT;
            case LT -> Comparison.LTE;
            case LTE -> Comparison.LT;
        };
    }

    private static @Nullable Object neighbour(Object value, int step, ValueType<?> type, WriteAttempt attempt) {
        if (type.isConverted()) {
            return null;
        } else if (value instanceof Long number) {
            return number == (step > 0 ? type.maximum() : type.minimum()) ? null : number + step;
        } else if (value instanceof BigInteger number) {
            return number.add(BigInteger.valueOf(step));
        } else if (value instanceof LocalDate date && Literals.isInRange(date)) {
            return date.plusDays(step);
        } else if (value instanceof Instant moment && Literals.isInRange(moment)) {
            if (attempt.isForRealProduct()) {
                return Literals.isWhole(moment, ChronoUnit.MICROS) ? moment.plus(step, ChronoUnit.MICROS) : null;
            }
            // A server that cuts a time to microseconds would undo a step up, unless it lands on one.
            Instant next = moment.plusNanos(step);
            return step < 0 || Literals.isWhole(next, ChronoUnit.MICROS) ? next : null;
        }
        return null;
    }

    /** Case makes no difference to a text that has no letters. */
    private static @Nullable Condition inOtherCase(Condition condition) {
        if (condition instanceof Condition.Text text && isCaseless(text.text())) {
            return text.place() == Place.WHOLE
                    ? new Condition.In(List.of(text.text()))
                    : new Condition.Text(text.place(), text.text(), !text.ignoreCase());
        }
        return null;
    }

    static boolean isCaseless(String text) {
        return text.codePoints()
                .allMatch(c -> c < 0x80
                        ? !Ascii.isLetter(c)
                        : CaseFolding.casesBetween(c, c).isEmpty());
    }
}
