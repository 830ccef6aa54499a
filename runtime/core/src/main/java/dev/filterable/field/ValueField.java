package dev.filterable.field;

import dev.filterable.Field;
import dev.filterable.Internal;

/**
 * An enum or boolean field with the default lookups.
 *
 * <p>It is public for generated code. Call its methods on a generated constant, but do not create or extend it.
 *
 * @param <T> the type of the rows
 * @param <V> the Java type of the value
 */
@Internal
public class ValueField<T, V> extends Field<T, V> implements Offers.Exact<T, V>, Offers.In<T, V>, Offers.IsNull<T, V> {
    /** Makes the field. */
    public ValueField(Field.Spec<T, V> spec) {
        super(spec);
    }
}
