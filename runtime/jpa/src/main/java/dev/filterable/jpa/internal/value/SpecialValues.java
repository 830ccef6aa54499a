package dev.filterable.jpa.internal.value;

import dev.filterable.Kind;
import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.Sql;
import dev.filterable.jpa.internal.value.Converters.Shown;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The stored values that an {@code AttributeConverter} reads in a way of its own: a null that it reads as false, a zero
 * that it reads as null, or an unknown code that it reads as a default constant.
 */
public final class SpecialValues {
    static final SpecialValues NONE = new SpecialValues();

    private static final List<Object> USUAL_NUMBERS = List.of(0L, -1L, 1L);
    private static final List<Object> USUAL_DAYS = Stream.of("0001-01-01", "1900-01-01", "1970-01-01", "9999-12-31")
            .<Object>map(LocalDate::parse)
            .toList();
    private static final List<Object> USUAL_TEXTS =
            List.of("", " ", "0", "1", "Y", "y", "N", "n", "T", "t", "F", "f", "true", "false");

    /** Codes that no application is likely to use. */
    private static final String UNKNOWN_TEXT = "~";

    private static final long UNKNOWN_NUMBER = 113;

    private final Map<Object, Shown> listed = new LinkedHashMap<>();
    private @Nullable Object shownForNull;
    private @Nullable Shown shownForUnlisted;
    private boolean listsEveryChoice;
    private boolean negativesAreNull;
    private boolean blanksAreNull;

    private SpecialValues() {}

    SpecialValues(Converters converters) {
        Shown forNull = converters.tryToShow(null);
        shownForNull = forNull == null ? null : forNull.value();
        Kind kind = converters.type().kind();
        if (kind == Kind.ENUM || kind == Kind.BOOLEAN) {
            listChoices(converters, kind == Kind.ENUM ? converters.type().choices() : List.of(false, true));
        } else {
            listLikeNull(converters);
            boolean isNumber = Number.class.isAssignableFrom(converters.column().storedClass());
            negativesAreNull = isNumber && allReadAsNull(converters, -1L, -2L, -97L);
            blanksAreNull = converters.column().isText() && allReadAsNull(converters, "", "   ");
        }
    }

    private static boolean allReadAsNull(Converters converters, Object... values) {
        return Stream.of(values)
                .map(value -> asStored(converters.column(), value))
                .allMatch(stored -> stored != null && converters.reads(stored, null));
    }

    /** Lists the stored values that are shown as null, or as what a null column is shown as. */
    private void listLikeNull(Converters converters) {
        List<Object> candidates = candidates(converters.column());
        if (shownForNull != null) {
            Stream.ofNullable(asStored(converters.column(), shownForNull)).forEach(candidates::add);
        }
        for (Object stored : candidates) {
            if (converters.reads(stored, null)) {
                listed.put(stored, new Shown(null));
            } else if (converters.reads(stored, shownForNull)) {
                listed.put(stored, new Shown(shownForNull));
            }
        }
    }

    /** Lists the code of each choice, and each other code that is not read as unknown codes are. */
    private void listChoices(Converters converters, List<?> choices) {
        Column column = converters.column();
        List<Object> codes = new ArrayList<>();
        choices.forEach(
                choice -> Stream.ofNullable(converters.tryToStore(choice)).forEach(codes::add));
        Object unknown = asStored(column, column.isText() ? UNKNOWN_TEXT : UNKNOWN_NUMBER);
        shownForUnlisted = unknown == null || codes.contains(unknown) ? null : converters.tryToShow(unknown);
        List<Object> candidates = new ArrayList<>(codes);
        candidates.addAll(candidates(column));
        for (Object code : column.isText() ? codes : List.of()) {
            Stream.of(code.toString().toLowerCase(Locale.ROOT), code.toString().toUpperCase(Locale.ROOT))
                    .flatMap(otherCase -> Stream.ofNullable(asStored(column, otherCase)))
                    .forEach(candidates::add);
        }
        for (Object stored : candidates) {
            Shown shown = converters.tryToShow(stored);
            if (shown != null && (codes.contains(stored) || !shown.equals(shownForUnlisted))) {
                listed.put(stored, shown);
            }
        }
        listsEveryChoice = shownForNull != null || shownForUnlisted != null || listed.size() > codes.size();
        if (!listsEveryChoice) {
            listed.clear();
        }
    }

    /** Returns what the converter stores for null, and the values that older schemas use in its place. */
    private static List<Object> candidates(Column column) {
        List<Object> candidates = new ArrayList<>();
        try {
            Stream.ofNullable(column.toStored(null)).forEach(candidates::add);
        } catch (RuntimeException neverStoresNull) {
            // The usual ones may still be read as null.
        }
        List<Object> usual = column.isText()
                ? USUAL_TEXTS
                : column.storedClass() == LocalDate.class
                        ? USUAL_DAYS
                        : Number.class.isAssignableFrom(column.storedClass()) ? USUAL_NUMBERS : List.of();
        usual.forEach(value -> Stream.ofNullable(asStored(column, value)).forEach(candidates::add));
        return candidates;
    }

    private static @Nullable Object asStored(Column column, Object value) {
        try {
            return column.storedClass().cast(column.wrap(value));
        } catch (RuntimeException ofAnotherType) {
            return null;
        }
    }

    public boolean isEmpty() {
        return listed.isEmpty() && shownForNull == null;
    }

    /** Returns what the API shows where the column is null. */
    public @Nullable Object shownForNull() {
        return shownForNull;
    }

    /** Returns the listed stored values whose shown value passes a test. */
    public List<Object> stored(Predicate<@Nullable Object> test) {
        return listed.keySet().stream()
                .filter(stored ->
                        test.test(listed.getOrDefault(stored, new Shown(null)).value()))
                .toList();
    }

    /** Returns a test for the stored values that are shown as null but are too many to list, if there are such. */
    public @Nullable Sql rangeShownAsNull(Database database, Sql column) {
        if (blanksAreNull) {
            return database.isBlank(column);
        }
        return negativesAreNull ? Sql.of("? < 0", column) : null;
    }

    /** Tells whether the field is an enum or a boolean, all of whose codes are listed. */
    public boolean listsEveryChoice() {
        return listsEveryChoice;
    }

    /** Tells whether the converter reads unknown codes, and as a value that passes a test. */
    public boolean unlistedPass(Predicate<@Nullable Object> test) {
        return shownForUnlisted != null && test.test(shownForUnlisted.value());
    }
}
