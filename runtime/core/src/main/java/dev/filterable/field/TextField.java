package dev.filterable.field;

import dev.filterable.Field;

/**
 * A text field with the default lookups.
 *
 * @param <T> the type of the rows
 * @param <V> the Java type of the value
 */
public class TextField<T, V> extends OrderedField<T, V>
        implements Offers.IExact<T, V>,
                Offers.Contains<T, V>,
                Offers.IContains<T, V>,
                Offers.StartsWith<T, V>,
                Offers.IStartsWith<T, V>,
                Offers.EndsWith<T, V>,
                Offers.IEndsWith<T, V> {
    /** Makes the field. */
    public TextField(Field.Spec<T, V> spec) {
        super(spec);
    }
}
