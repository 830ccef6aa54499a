package dev.filterable.field;

import dev.filterable.Field;
import dev.filterable.Internal;

/**
 * A text field with the default lookups.
 *
 * <p>It is public for generated code. Call its methods on a generated constant, but do not create or extend it.
 *
 * @param <T> the type of the rows
 * @param <V> the Java type of the value
 */
@Internal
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
