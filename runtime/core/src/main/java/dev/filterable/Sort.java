package dev.filterable;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One key of an order. Null is the largest value. Make one with {@link Field#ascending}, {@link Field#descending} and
 * {@link ToOne#by}.
 *
 * @param <T> the type of the rows
 * @param path the relations from the row to the one that has the field
 * @param field the field whose value is the key
 * @param descending whether the greatest key comes first
 * @param basis what is compared
 * @param customField the entry that is the key, if the field is a map; a value of another JSON type counts as null
 */
@SuppressWarnings("UnusedTypeParameter") // It keeps an order of one type of row out of a query for another.
public record Sort<T>(
        List<ToOne<?, ?>> path, Field<?, ?> field, boolean descending, Basis basis, @Nullable CustomField customField) {
    /** What an order compares. */
    public enum Basis {
        /** The value itself. Enums go by their wire values, unless they are {@link ValueType#isInDeclaredOrder in declared order}. */
        VALUE,
        /** The text of an address or network. */
        TEXT,
        /** The text in lower case. */
        LOWER_CASE
    }

    /** Checks that the field has an order, and copies the path. */
    public Sort {
        if ((field.kind() == Kind.JSON) != (customField != null) || field.isImplemented()) {
            throw new IllegalArgumentException("'" + field + "' has no order. Sort by another field.");
        }
        path = List.copyOf(path);
    }

    /** Makes a key that is no custom field. */
    public Sort(List<ToOne<?, ?>> path, Field<?, ?> field, boolean descending, Basis basis) {
        this(path, field, descending, basis, null);
    }

    @Override
    public String toString() {
        String key = path.stream().map(relation -> relation + ".").collect(Collectors.joining())
                + field
                + (customField == null ? "" : "." + customField.name());
        String compared =
                switch (basis) {
                    case VALUE -> key;
                    case TEXT -> "text of " + key;
                    case LOWER_CASE -> "lower case of " + key;
                };
        return descending ? compared + " descending" : compared;
    }
}
