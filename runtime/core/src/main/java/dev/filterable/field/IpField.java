package dev.filterable.field;

import dev.filterable.Field;

/**
 * An address or network field with the default lookups.
 *
 * @param <T> the type of the rows
 * @param <V> the Java type of the value
 */
public class IpField<T, V> extends ValueField<T, V>
        implements Offers.Family<T, V>, Offers.NetContained<T, V>, Offers.NetContains<T, V> {
    /** Makes the field. */
    public IpField(Field.Spec<T, V> spec) {
        super(spec);
    }
}
