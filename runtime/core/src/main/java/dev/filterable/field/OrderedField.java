package dev.filterable.field;

import dev.filterable.Field;
import dev.filterable.Internal;

/**
 * A number, date, instant or UUID field with the default lookups.
 *
 * <p>It is public for generated code. Call its methods on a generated constant, but do not create or extend it.
 *
 * @param <T> the type of the rows
 * @param <V> the Java type of the value
 */
@Internal
public class OrderedField<T, V> extends ValueField<T, V>
        implements Offers.Gt<T, V>, Offers.Gte<T, V>, Offers.Lt<T, V>, Offers.Lte<T, V> {
    /** Makes the field. */
    public OrderedField(Field.Spec<T, V> spec) {
        super(spec);
    }
}
