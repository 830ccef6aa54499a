package dev.filterable.field;

import dev.filterable.Condition;
import dev.filterable.Condition.JsonType;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.Internal;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * A map of custom fields. Its keys can be added at run time, so they are named by text. For tests beyond equality,
 * pass a {@link Condition.AtKey} to {@link #matches}.
 *
 * <p>It is public for generated code. Call its methods on a generated constant, but do not create or extend it.
 *
 * @param <T> the type of the rows
 */
@Internal
public final class JsonField<T> extends Field<T, Map<String, ?>> {
    /** Makes the field. */
    public JsonField(Field.Spec<T, Map<String, ?>> spec) {
        super(spec);
    }

    /** Keeps the rows that hold this text at the key. */
    public Filter<T> eq(String key, String text) {
        return equal(key, JsonType.TEXT, text);
    }

    /** Keeps the rows that hold this number at the key. */
    public Filter<T> eq(String key, Number number) {
        return equal(key, JsonType.NUMBER, new BigDecimal(number.toString()));
    }

    /** Keeps the rows that hold this boolean at the key. */
    public Filter<T> eq(String key, boolean value) {
        return equal(key, JsonType.BOOLEAN, value);
    }

    /** Keeps the rows that lack the key or hold null there. */
    public Filter<T> isNull(String key) {
        return matches(new Condition.NoValueAt(key));
    }

    private Filter<T> equal(String key, JsonType type, Object value) {
        return matches(new Condition.AtKey(key, type, new Condition.In(List.of(value))));
    }
}
