package dev.filterable;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A relation to any number of rows, or a collection of plain values with {@link Schema#ofValues}.
 *
 * @param <T> the type of the rows that have it
 * @param <R> the type of the related rows
 */
public final class ToMany<T, R> extends Relation<T, R> {
    private final Function<T, @Nullable Iterable<? extends R>> accessor;

    /** Makes a relation that the accessor follows. Null counts as no rows. */
    public ToMany(
            Relation.Spec spec, Supplier<Schema<R>> target, Function<T, @Nullable Iterable<? extends R>> accessor) {
        super(spec, target);
        this.accessor = accessor;
    }

    private ToMany(ToMany<T, R> declared) {
        super(declared);
        this.accessor = declared.accessor;
    }

    @Override
    ToMany<T, R> newCamelCaseView() {
        return new ToMany<>(this);
    }

    /** Returns the related rows. */
    public Iterable<? extends R> related(T row) {
        Iterable<? extends R> rows = accessor.apply(row);
        return rows == null ? List.of() : rows;
    }

    /** Keeps the rows of which some related row satisfies the filter. */
    public Filter<T> any(Filter<R> filter) {
        return Filter.any(this, filter);
    }

    /** Keeps the rows of which no related row satisfies the filter. */
    public Filter<T> none(Filter<R> filter) {
        return any(filter).not();
    }

    /** Keeps the rows with no related rows. */
    public Filter<T> isEmpty() {
        return none(Filter.always());
    }

    /** Keeps the rows with at least one related row. */
    public Filter<T> isNotEmpty() {
        return any(Filter.always());
    }
}
