package dev.filterable.internal.concrete;

import dev.filterable.Access;
import dev.filterable.Condition.Comparison;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.Lookup;
import dev.filterable.Problem;
import dev.filterable.Schema;
import dev.filterable.Trait;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.limit.Budget;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.value.Numbers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The timestamp window, in Unix seconds with both ends included. */
record ConcreteWindow(BigDecimal start, BigDecimal end) {
    static final String START = "timestamp_start";
    static final String END = "timestamp_end";

    /** The last second of the year 9999, beyond which databases differ. */
    private static final BigDecimal LAST_SECOND = BigDecimal.valueOf(253_402_300_799L);

    private static final int NANO_DIGITS = 9;
    private static final int MICRO_DIGITS = 6;

    /** Makes the window from values that {@link #seconds} has read. An end of 0 is now. */
    static ConcreteWindow of(BigDecimal start, BigDecimal end, Instant now) {
        BigDecimal nowSeconds = BigDecimal.valueOf(now.getEpochSecond())
                .add(BigDecimal.valueOf(now.getNano(), NANO_DIGITS))
                .setScale(MICRO_DIGITS, RoundingMode.CEILING);
        return new ConcreteWindow(start, end.signum() == 0 ? nowSeconds : end);
    }

    private static boolean isUnset(String text) {
        return text.isEmpty() || text.equals("None");
    }

    static BigDecimal seconds(String text, Budget budget) {
        BigDecimal seconds = isUnset(text) ? BigDecimal.ZERO : Numbers.decimal(text, budget);
        if (seconds.signum() < 0) {
            throw Refusal.expected(Problem.Code.INVALID_VALUE, "Unix seconds that are not negative", text);
        }
        return seconds;
    }

    /** Returns the field that the window bounds, if the collection has one. */
    static @Nullable Field<Object, ?> field(Schema<Object> schema, Access access) {
        Field<Object, ?> field = schema.field(Trait.MODIFICATION_TIME);
        return field != null && Members.keeps(access, field, Lookup.GTE) && Members.keeps(access, field, Lookup.LTE)
                ? field
                : null;
    }

    Filter<Object> on(Field<Object, ?> field) {
        if (start.compareTo(end) > 0 || start.compareTo(LAST_SECOND) > 0) {
            return Filter.never();
        }
        Subject subject = Subject.of(field);
        return subject.compare(Comparison.GTE, instant(start, RoundingMode.CEILING))
                .and(subject.compare(Comparison.LTE, instant(end.min(LAST_SECOND), RoundingMode.FLOOR)));
    }

    private static Instant instant(BigDecimal seconds, RoundingMode rounding) {
        BigDecimal rounded = seconds.setScale(NANO_DIGITS, rounding);
        return Instant.ofEpochSecond(
                rounded.longValue(),
                rounded.remainder(BigDecimal.ONE).movePointRight(NANO_DIGITS).longValue());
    }
}
