package dev.filterable.internal.value;

import dev.filterable.internal.util.Ascii;
import dev.filterable.internal.value.TimeFormat.Leeway;
import dev.filterable.internal.value.TimeFormat.Moment;
import dev.filterable.internal.value.TimeFormat.Precision;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import org.jspecify.annotations.Nullable;

/** Reads one date or instant. A fault is remembered and the reading goes on, which keeps each step a plain line. */
final class TimeScanner {
    static final int SECONDS_IN_A_DAY = 86_400;

    private static final int MICRO_DIGITS = 6;
    private static final int NANO_DIGITS = 9;

    private final String text;
    private final TimeFormat format;
    private int index;
    private boolean faulty;
    private boolean finerThanNanos;

    TimeScanner(String text, TimeFormat format) {
        this.text = text;
        this.format = format;
    }

    @Nullable
    LocalDate wholeDate() {
        LocalDate date = date();
        return isWhole() ? date : null;
    }

    @Nullable
    Moment wholeMoment() {
        long seconds = date().toEpochDay() * SECONDS_IN_A_DAY;
        if (isWhole() && format.allows(Leeway.BARE_DATE)) {
            return new Moment(Instant.ofEpochSecond(seconds), Precision.DAY, false);
        }
        boolean informal = format.allows(Leeway.INFORMAL);
        require(take('T') || (informal && take(' ')));
        seconds += part(0, 23) * 3600L;
        require(take(':'));
        seconds += part(0, 59) * 60L;
        boolean hasSeconds = take(':');
        require(hasSeconds || informal);
        seconds += hasSeconds ? part(0, 59) : 0;
        boolean hasFraction = hasSeconds && take('.');
        int nanos = hasFraction ? nanos() : 0;
        seconds -= informal && index == text.length() ? 0 : zoneSeconds();
        Precision precision = hasFraction ? Precision.FRACTION : Precision.SECOND;
        return isWhole() ? new Moment(Instant.ofEpochSecond(seconds, nanos), precision, finerThanNanos) : null;
    }

    private LocalDate date() {
        int year = number(4, 4, 1, 9999);
        require(take('-'));
        int month = part(1, 12);
        require(take('-'));
        return LocalDate.of(year, month, part(1, Month.of(month).length(Year.isLeap(year))));
    }

    private int nanos() {
        int start = index;
        index = Ascii.skipDigits(text, start);
        require(index > start && (index - start <= MICRO_DIGITS || format.allows(Leeway.LONG_FRACTION)));
        int nanos = 0;
        for (int i = start; i < start + NANO_DIGITS; i++) {
            nanos = nanos * 10 + (i < index ? text.charAt(i) - '0' : 0);
        }
        for (int i = start + NANO_DIGITS; i < index; i++) {
            finerThanNanos |= text.charAt(i) != '0';
        }
        return nanos;
    }

    private int zoneSeconds() {
        if (take('Z')) {
            return 0;
        }
        boolean west = take('-');
        require((west || take('+')) && format.allows(Leeway.OFFSET));
        int seconds = number(2, 2, 0, 23) * 3600;
        boolean colon = take(':');
        require(colon || format.allows(Leeway.SHORT_FORMS));
        seconds += colon || index < text.length() ? number(2, 2, 0, 59) * 60 : 0;
        return west ? -seconds : seconds;
    }

    private int part(int least, int most) {
        return number(format.allows(Leeway.SHORT_FORMS) ? 1 : 2, 2, least, most);
    }

    /** Gives the least value in place of a faulty one, so that the result is always in range. */
    private int number(int fewestDigits, int mostDigits, int least, int most) {
        int start = index;
        int value = 0;
        while (index < text.length() && index - start < mostDigits && Ascii.isDigit(text.charAt(index))) {
            value = value * 10 + (text.charAt(index++) - '0');
        }
        require(index - start >= fewestDigits && value >= least && value <= most);
        return faulty ? least : value;
    }

    private boolean take(char expected) {
        boolean found = index < text.length() && text.charAt(index) == expected;
        index += found ? 1 : 0;
        return found;
    }

    private void require(boolean condition) {
        faulty |= !condition;
    }

    private boolean isWhole() {
        return !faulty && index == text.length();
    }
}
