package dev.filterable.jpa.internal.value;

import dev.filterable.Condition.Comparison;
import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.Sql;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A whole number that is read from a column or a formula which may have a fraction, such as an average.
 *
 * @param usuallyWhole whether the column merely allows a fraction, as a {@code numeric} with no declared scale does
 */
record WholePart(Database database, boolean usuallyWhole) implements Readback {
    @Override
    public Sql read(Sql column, List<Object> comparedWith) {
        return database.asWhole(column);
    }

    @Override
    public Sql byIndex(Sql column, Comparison comparison, Object stored) {
        BigDecimal number = new BigDecimal(stored.toString());
        return comparison == Comparison.GT || comparison == Comparison.GTE
                ? Sql.of("? > ?", column, database.decimal(number.subtract(BigDecimal.ONE)))
                : Sql.of("? < ?", column, database.decimal(number.add(BigDecimal.ONE)));
    }

    @Override
    public @Nullable Sql sortKey(Sql column) {
        return usuallyWhole ? null : database.asWhole(column);
    }
}
