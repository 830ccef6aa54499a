package dev.filterable.jpa.internal.value;

import dev.filterable.Kind;
import dev.filterable.ValueType;
import dev.filterable.jpa.internal.mapping.Column;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What stands between a field and its column: a {@code ValueConverter}, an {@code AttributeConverter}, both or neither.
 * Converters are code, so the only way to learn what they do is to try them on sample values.
 */
public final class Conversion {
    private static final String AWKWARD_TEXT = " Probe 1 ";

    /** A type of the application's may normalize its text, and then holds just one of these unchanged. */
    private static final List<String> PLAIN_TEXTS = List.of("probe1", "PROBE1");

    /** The most that a converter may round a timestamp or a duration by. A larger change is an overflow. */
    private static final Duration LARGEST_ROUNDING = Duration.ofDays(2);

    private final ValueType<?> type;
    private final Column column;
    private final Converters converters;
    private final SpecialValues specialValues;
    private final @Nullable IntegerScale scale;
    private final @Nullable StoredSpellings spellings;
    private final boolean ofExtendedType;
    private final boolean keepsText;
    private final boolean keepsOrder;
    private final boolean keepsValues;
    private final boolean repeatable;

    public Conversion(ValueType<?> type, Column column) {
        this.type = type;
        this.column = column;
        this.converters = new Converters(type, column);
        boolean converts = isPresent();
        List<Converters.Sample> samples = converts ? converters.samples() : List.of();
        specialValues =
                column.isConverted() && !column.isWrapped() ? new SpecialValues(converters) : SpecialValues.NONE;
        scale = converts && type.kind() == Kind.INTEGER && !column.isText() ? IntegerScale.of(converters) : null;
        spellings = StoredSpellings.of(converters);
        ofExtendedType = !type.isConverted() && hasExtendedType();
        if (type.standardText() != null) {
            keepsText = spellings != null && type.kind() == Kind.TEXT && spellings.keepsText();
        } else {
            keepsText = !converts || (type.kind() == Kind.TEXT && column.isText() && findsTextKept());
        }
        keepsOrder = ascend(samples);
        keepsValues = !samples.isEmpty()
                && samples.stream()
                        .allMatch(sample -> sample.stored().equals(converters.attributeValue(sample.value())));
        repeatable = samples.stream()
                .allMatch(sample -> Objects.deepEquals(sample.stored(), converters.tryToStore(sample.value())));
    }

    /** A year and the older dates have the kinds of other types, so only their Java values tell them apart. */
    private boolean hasExtendedType() {
        Object java =
                switch (type.kind()) {
                    case INTEGER -> type.valueClass() == Long.class ? type.toJava(1L) : null;
                    case DATE -> type.valueClass() == LocalDate.class ? type.toJava(LocalDate.EPOCH) : null;
                    case INSTANT -> type.toJava(Instant.EPOCH);
                    default -> null;
                };
        return type.standardText() != null || java instanceof Year || java instanceof Date || java instanceof Calendar;
    }

    private boolean findsTextKept() {
        if (!type.isConverted()) {
            return converters.reads(AWKWARD_TEXT, AWKWARD_TEXT);
        }
        // A type that rejects the samples, such as an IBAN, has nothing to be judged by.
        List<String> accepted = PLAIN_TEXTS.stream()
                .filter(text -> converters.tryToStore(text) != null)
                .toList();
        return accepted.isEmpty()
                || accepted.stream()
                        .anyMatch(text -> column.isWrapped()
                                ? text.equals(converters.tryToStore(text))
                                : converters.reads(text, text));
    }

    @SuppressWarnings("unchecked") // The values of one column are of one class.
    private static boolean ascend(List<Converters.Sample> samples) {
        for (int i = 1; i < samples.size(); i++) {
            if (samples.get(i - 1).stored() instanceof Comparable<?> earlier
                    && ((Comparable<Object>) earlier).compareTo(samples.get(i).stored()) > 0) {
                return false;
            }
        }
        return true;
    }

    public ValueType<?> type() {
        return type;
    }

    /** Tells whether there is any converter. */
    public boolean isPresent() {
        return column.isConverted() || type.isConverted();
    }

    /** Tells whether the field has one of the types that an application opts in to, with no {@code ValueConverter}. */
    public boolean isOfExtendedType() {
        return ofExtendedType;
    }

    /** Returns null unless the field's type has a standard text and its column holds text. */
    public @Nullable StoredSpellings spellings() {
        return spellings;
    }

    /**
     * Tells whether a value came back from a converter too far off to have been rounded, as a year does that overflows
     * a {@code short}.
     */
    public boolean overflows(Object value, Object shown) {
        if (!ofExtendedType || !column.isConverted()) {
            return false;
        } else if (value instanceof Duration duration) {
            return Math.abs((double) duration.toSeconds() - ((Duration) shown).toSeconds())
                    > LARGEST_ROUNDING.toSeconds();
        } else if (value instanceof Instant moment) {
            return Duration.between(moment, (Instant) shown).abs().compareTo(LARGEST_ROUNDING) > 0;
        }
        return (value instanceof Long || value instanceof YearMonth) && !value.equals(shown);
    }

    public Converters converters() {
        return converters;
    }

    public SpecialValues specialValues() {
        return specialValues;
    }

    /** Returns how a stored number gives the whole number that is shown, or null if no formula does. */
    public @Nullable IntegerScale scale() {
        return scale;
    }

    /** Tells whether the stored text is the text that is shown. */
    public boolean keepsText() {
        return keepsText;
    }

    /** Tells whether a greater value is stored as a greater one. */
    public boolean keepsOrder() {
        return keepsOrder;
    }

    /** Tells whether ordinary values are stored as they are, as by a converter that deals only with null. */
    public boolean keepsValues() {
        return keepsValues;
    }

    /** Tells whether a value is stored the same each time, which is not so under encryption with a random nonce. */
    public boolean isRepeatable() {
        return repeatable;
    }
}
