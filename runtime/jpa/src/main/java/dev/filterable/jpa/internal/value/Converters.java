package dev.filterable.jpa.internal.value;

import dev.filterable.ValueType;
import dev.filterable.jpa.internal.mapping.Column;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes values from the form that they have in a filter to the form that the database holds, and back. */
public record Converters(ValueType<?> type, Column column) {
    /** A value in a filter, with what the database holds for it. */
    record Sample(Object value, Object stored) {}

    /** What the API shows for a stored value, which may be null. */
    record Shown(@Nullable Object value) {}

    /** Returns the value of the JPA attribute for a value in a filter. */
    public Object attributeValue(Object value) {
        return column.attributeValue(type.toJava(value));
    }

    /** Returns what the database holds for a value in a filter. A converter may throw anything. */
    public @Nullable Object toStored(Object value) {
        return column.toStored(attributeValue(value));
    }

    /** Returns what the API shows for a stored value. A converter may throw anything. */
    @SuppressWarnings("unchecked") // The column gives values of the field's own type.
    public @Nullable Object toShown(@Nullable Object stored) {
        Object java = column.fromStored(stored);
        return java == null ? null : ((ValueType<Object>) type).toValue(java);
    }

    /** Returns what the database holds for a value, or null if that is null or a converter rejects the value. */
    public @Nullable Object tryToStore(Object value) {
        try {
            return toStored(value);
        } catch (RuntimeException rejected) {
            return null;
        }
    }

    /** Returns what the API shows for a stored value, or null if a converter rejects it. */
    @Nullable
    Shown tryToShow(@Nullable Object stored) {
        try {
            return new Shown(toShown(stored));
        } catch (RuntimeException rejected) {
            return null;
        }
    }

    boolean reads(Object stored, @Nullable Object as) {
        return new Shown(as).equals(tryToShow(stored));
    }

    /** Returns some values in ascending order, leaving out those that a converter rejects or takes for null. */
    List<Sample> samples() {
        List<Sample> samples = new ArrayList<>();
        for (Object value : sampleValues()) {
            Object stored = tryToStore(value);
            if (stored != null && (column.isWrapped() || !reads(stored, null))) {
                samples.add(new Sample(value, stored));
            }
        }
        return samples;
    }

    private List<Object> sampleValues() {
        Stream<LocalDate> days = Stream.of("1999-12-31", "2000-01-02", "2000-02-01", "2024-01-01")
                .map(LocalDate::parse);
        LongStream numbers = LongStream.of(1, 2, 3, 9, 10, 60, 100, 1000, 20_000);
        Stream<?> values =
                switch (type.kind()) {
                    case INTEGER, DECIMAL ->
                        numbers.filter(number -> number <= type.maximum()).mapToObj(this::number);
                    case DATE -> type.standardText() == null ? days : timesOrPeriods();
                    case INSTANT -> days.map(day -> day.atTime(12, 0).toInstant(ZoneOffset.UTC));
                    case TEXT -> Stream.of(type.standardText() == null ? "probe1" : type.example());
                    default -> Stream.of();
                };
        return values.<Object>map(value -> value).toList();
    }

    private Stream<?> timesOrPeriods() {
        if (type.valueClass() == Duration.class) {
            return LongStream.of(1, 9, 10, 60, 600, 14_400).mapToObj(Duration::ofMinutes);
        }
        return type.valueClass() == LocalTime.class
                ? Stream.of("00:30", "09:05", "10:00", "12:30", "13:00", "23:59")
                        .map(LocalTime::parse)
                : Stream.of("1999-12", "2000-01", "2000-02", "2000-10", "2024-01")
                        .map(YearMonth::parse);
    }

    private Object number(long value) {
        Class<?> valueClass = type.valueClass();
        if (valueClass == BigDecimal.class) {
            return BigDecimal.valueOf(value);
        } else if (valueClass == BigInteger.class) {
            return BigInteger.valueOf(value);
        } else if (valueClass == Double.class) {
            return (double) value;
        } else if (valueClass == Float.class) {
            return (float) value;
        }
        return value;
    }
}
