package dev.filterable;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A relation to one row at most.
 *
 * @param <T> the type of the rows that have it
 * @param <R> the type of the related row
 */
public final class ToOne<T, R> extends Relation<T, R> {
    private final Function<T, @Nullable R> accessor;

    /** Makes a relation that the accessor follows. */
    public ToOne(Relation.Spec spec, Supplier<Schema<R>> target, Function<T, @Nullable R> accessor) {
        super(spec, target);
        this.accessor = accessor;
    }

    private ToOne(ToOne<T, R> declared) {
        super(declared);
        this.accessor = declared.accessor;
    }

    @Override
    ToOne<T, R> newCamelCaseView() {
        return new ToOne<>(this);
    }

    @Override
    @Experimental
    public ToOne<T, R> withNaming(Naming naming) {
        return (ToOne<T, R>) super.withNaming(naming);
    }

    /** Returns the related row, if there is one. */
    public @Nullable R related(T row) {
        return accessor.apply(row);
    }

    /** Keeps the rows whose related row exists and satisfies the filter. */
    public Filter<T> has(Filter<R> filter) {
        return Filter.any(this, filter);
    }

    /** Keeps the rows with no related row. */
    public Filter<T> isNull() {
        return isNotNull().not();
    }

    /** Keeps the rows with a related row. */
    public Filter<T> isNotNull() {
        return has(Filter.always());
    }

    /** Orders by the related row. Where there is none, the key is null. */
    public Sort<T> by(Sort<R> order) {
        List<ToOne<?, ?>> path = new ArrayList<>();
        path.add(this);
        path.addAll(order.path());
        return new Sort<>(path, order.field(), order.descending(), order.basis(), order.customField());
    }

    Function<T, @Nullable R> accessor() {
        return accessor;
    }
}
