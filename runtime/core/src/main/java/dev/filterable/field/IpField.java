package dev.filterable.field;

import dev.filterable.Field;
import dev.filterable.Internal;

/**
 * An address or network field with the default lookups.
 *
 * <p>It is public for generated code. Call its methods on a generated constant, but do not create or extend it.
 *
 * @param <T> the type of the rows
 * @param <V> the Java type of the value
 */
@Internal
public class IpField<T, V> extends ValueField<T, V>
        implements Offers.Family<T, V>, Offers.NetContained<T, V>, Offers.NetContains<T, V> {
    /** Makes the field. */
    public IpField(Field.Spec<T, V> spec) {
        super(spec);
    }
}
