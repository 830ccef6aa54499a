package dev.filterable.jpa.internal.value;

import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.Sql;
import java.util.List;

/** A {@code LocalDate} that is read from a timestamp, whose time of day is dropped. */
record DayOfTimestamp(Database database) implements Readback {
    @Override
    public Sql read(Sql column, List<Object> comparedWith) {
        return sortKey(column);
    }

    @Override
    public Sql sortKey(Sql column) {
        return database.asDay(column);
    }
}
