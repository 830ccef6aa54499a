package dev.filterable.field;

import dev.filterable.Field;

/**
 * An enum or boolean field with the default lookups.
 *
 * @param <T> the type of the rows
 * @param <V> the Java type of the value
 */
public class ValueField<T, V> extends Field<T, V> implements Offers.Exact<T, V>, Offers.In<T, V>, Offers.IsNull<T, V> {
    /** Makes the field. */
    public ValueField(Field.Spec<T, V> spec) {
        super(spec);
    }
}
