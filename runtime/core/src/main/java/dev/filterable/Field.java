package dev.filterable;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A value on a row. Generated constants are subclasses that add one typed method for each lookup on offer.
 *
 * @param <T> the type of the rows
 * @param <V> the Java type of the value
 */
public non-sealed class Field<T, V> extends Member<T> {
    private final ValueType<V> type;
    private final Function<T, @Nullable V> accessor;
    private final @Nullable ToLongFunction<T> longAccessor;
    private final @Nullable Function<V, Filter<T>> implementation;
    private final List<CustomField> customFields;
    private final ConditionCheck conditionCheck;

    /** Makes a field with no typed methods. */
    public Field(Spec<T, V> spec) {
        super(spec, spec.implementation == null ? spec.type.possibleLookups() : EnumSet.of(Lookup.EXACT));
        type = spec.type;
        accessor = spec.accessor;
        longAccessor = spec.longAccessor;
        implementation = spec.implementation;
        customFields = spec.customFields;
        conditionCheck = new ConditionCheck(type);
    }

    private Field(Field<T, V> declared) {
        super(declared);
        type = declared.type;
        accessor = declared.accessor;
        longAccessor = declared.longAccessor;
        implementation = declared.implementation;
        customFields = declared.customFields;
        conditionCheck = declared.conditionCheck;
    }

    @Override
    final Field<T, V> newCamelCaseView() {
        return new Field<>(this);
    }

    @Override
    @Experimental
    @SuppressWarnings("unchecked") // A view is a copy of this field.
    public final Field<T, V> withNaming(Naming naming) {
        return (Field<T, V>) super.withNaming(naming);
    }

    /** Describes a field that the accessor reads. */
    public static <T, V> Spec<T, V> of(String name, ValueType<V> type, Function<T, @Nullable V> accessor) {
        Spec<T, V> spec = new Spec<>(name, type, accessor, null, null);
        return type.isSortable() ? spec : spec.is(Trait.UNSORTABLE);
    }

    /**
     * Describes a field of a primitive whole-number type, which is then filtered without boxing.
     *
     * <p>For generated code.
     */
    @Internal
    public static <T, V extends Number> Spec<T, V> ofLong(String name, ValueType<V> type, ToLongFunction<T> accessor) {
        return new Spec<>(name, type, row -> type.toJava(accessor.applyAsLong(row)), accessor, null);
    }

    /** Describes a filter that the application implements, and that requests see as a field with equality alone. */
    public static <T, V> Spec<T, V> implementedBy(String name, ValueType<V> type, Function<V, Filter<T>> filter) {
        return new Spec<T, V>(name, type, row -> null, null, filter).is(Trait.UNSORTABLE, Trait.UNRENDERED);
    }

    /** Returns this field, to the typed lookups that a subclass mixes in. For generated code. */
    @Internal
    public final Field<T, V> field() {
        return this;
    }

    /** Returns its type. */
    public final ValueType<V> type() {
        return type;
    }

    /** Returns what requests take its values to be. */
    public final Kind kind() {
        return type.kind();
    }

    /** Returns the keys declared in code, if it is a map of custom fields. */
    public final List<CustomField> customFields() {
        return customFields;
    }

    /** Tells whether it stands for a filter of the application's, and so has no value on a row. */
    public final boolean isImplemented() {
        return implementation != null;
    }

    /** Returns a row's value in the form that it has in a filter. */
    public final @Nullable Object valueOf(T row) {
        V java = accessor.apply(row);
        return java == null ? null : type.toValue(java);
    }

    /** Returns the filter that puts a condition on this field, whether or not requests may ask for it. */
    public final Filter<T> matches(Condition condition) {
        if (implementation == null) {
            return new Filter.Test<>(this, condition);
        }
        if (!(condition instanceof Condition.In in)) {
            throw new IllegalArgumentException("'" + name() + "' is implemented by a method. Test it for equality.");
        }
        List<Filter<T>> alternatives = new ArrayList<>();
        for (Object value : in.values()) {
            alternatives.add(implementation.apply(type.toJava(value)));
        }
        return Filter.anyOf(alternatives);
    }

    /** Returns the order from least to greatest, with nulls last. */
    public final Sort<T> ascending() {
        return new Sort<>(List.of(), this, false, Sort.Basis.VALUE);
    }

    /** Returns the order from greatest to least, with nulls first. */
    public final Sort<T> descending() {
        return new Sort<>(List.of(), this, true, Sort.Basis.VALUE);
    }

    final void requireSuitable(Condition condition) {
        if (isImplemented()) {
            throw new IllegalArgumentException("'" + this + "' is implemented by a method. Call its matches().");
        }
        if (!condition.accept(conditionCheck)) {
            throw new IllegalArgumentException(condition + " does not suit '" + this + "', a " + kind()
                    + " field whose operands are " + type.valueClass().getSimpleName()
                    + " values. Use the typed methods of its generated constant.");
        }
    }

    final Function<T, @Nullable V> accessor() {
        return accessor;
    }

    final @Nullable ToLongFunction<T> longAccessor() {
        return longAccessor;
    }

    /**
     * The settings of a field.
     *
     * <p>It is public for generated code. Prefer {@link Filterable} and its annotations to building a member by hand.
     *
     * @param <T> the type of the rows
     * @param <V> the Java type of the value
     */
    @Internal
    public static final class Spec<T, V> extends Member.Spec<Spec<T, V>> {
        private final ValueType<V> type;
        private final Function<T, @Nullable V> accessor;
        private final @Nullable ToLongFunction<T> longAccessor;
        private final @Nullable Function<V, Filter<T>> implementation;
        private List<CustomField> customFields = List.of();

        private Spec(
                String name,
                ValueType<V> type,
                Function<T, @Nullable V> accessor,
                @Nullable ToLongFunction<T> longAccessor,
                @Nullable Function<V, Filter<T>> implementation) {
            super(name);
            this.type = type;
            this.accessor = accessor;
            this.longAccessor = longAccessor;
            this.implementation = implementation;
        }

        @Override
        Spec<T, V> self() {
            return this;
        }

        /** Declares the keys of a map of custom fields. */
        public Spec<T, V> customFields(CustomField... declared) {
            customFields = List.of(declared);
            return this;
        }
    }
}
