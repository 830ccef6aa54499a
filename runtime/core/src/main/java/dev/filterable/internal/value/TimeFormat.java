package dev.filterable.internal.value;

import dev.filterable.Problem;
import dev.filterable.dialect.Refusal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.Set;

/**
 * One dialect's spelling of dates and instants.
 *
 * @param leeway what it allows beyond {@code YYYY-MM-DDThh:mm:ss[.ffffff]Z}
 */
public record TimeFormat(Set<Leeway> leeway) {
    /** A departure from the strictest spelling. */
    public enum Leeway {
        /** A date with no time. */
        BARE_DATE,
        /** A space for the T, no seconds, and no zone. */
        INFORMAL,
        /** A zone as {@code +hh:mm}. */
        OFFSET,
        /** One digit for a month, day, hour, minute or second, and a zone as {@code +hh} or {@code +hhmm}. */
        SHORT_FORMS,
        /** A fraction of any length. */
        LONG_FRACTION
    }

    /** The smallest unit that a value names. */
    public enum Precision {
        DAY,
        SECOND,
        FRACTION
    }

    /**
     * An instant as it was written.
     *
     * @param start its first moment
     * @param finerThanNanos whether digits beyond nanoseconds put it just after that moment
     */
    public record Moment(Instant start, Precision precision, boolean finerThanNanos) {
        public Object operand() {
            return finerThanNanos ? new NearestValue(start, true) : start;
        }

        /** Returns the first moment after the day or second that it names. */
        public Instant end() {
            return start.plusSeconds(precision == Precision.DAY ? TimeScanner.SECONDS_IN_A_DAY : 1);
        }
    }

    public static TimeFormat allowing(Leeway first, Leeway... rest) {
        return new TimeFormat(EnumSet.of(first, rest));
    }

    boolean allows(Leeway departure) {
        return leeway.contains(departure);
    }

    public LocalDate date(String text) {
        LocalDate date = new TimeScanner(text, this).wholeDate();
        if (date == null) {
            throw Refusal.expected(Problem.Code.INVALID_DATE, "a real date as YYYY-MM-DD", text);
        }
        return date;
    }

    public Moment moment(String text) {
        Moment moment = new TimeScanner(text, this).wholeMoment();
        if (moment == null) {
            String example = allows(Leeway.BARE_DATE) ? "2024-05-17T09:30:00Z or 2024-05-17" : "2024-05-17T09:30:00Z";
            throw Refusal.expected(Problem.Code.INVALID_DATE, "a real time such as " + example, text)
                    .plus(plusAdvice(text));
        }
        return moment;
    }

    private String plusAdvice(String text) {
        int space = text.lastIndexOf(' ');
        String mended = space < 0 ? "" : text.substring(0, space) + "+" + text.substring(space + 1);
        if (new TimeScanner(mended, new TimeFormat(EnumSet.allOf(Leeway.class))).wholeMoment() == null) {
            return "";
        }
        return allows(Leeway.OFFSET)
                ? " A + in a URL means a space: write the offset's + as %2B."
                : " A + in a URL means a space unless it is written %2B, but this dialect takes only UTC, ending in Z.";
    }
}
