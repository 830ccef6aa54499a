package dev.filterable.jpa.internal.loading;

import jakarta.persistence.Tuple;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values in the id columns of one row. It compares them by content, also where one is a {@code byte[]}. */
final class RowId {
    private final Object[] columns;

    private RowId(Object[] columns) {
        this.columns = columns;
    }

    /** Reads an id from some positions of a result. */
    static RowId at(List<Integer> positions, Tuple result) {
        return new RowId(positions.stream().map(result::get).toArray());
    }

    Object column(int index) {
        return columns[index];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RowId id && Arrays.deepEquals(columns, id.columns);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(columns);
    }
}
