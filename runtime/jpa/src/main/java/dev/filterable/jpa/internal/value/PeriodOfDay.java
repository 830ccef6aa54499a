package dev.filterable.jpa.internal.value;

import dev.filterable.LegacyDateTypes;
import dev.filterable.jpa.internal.sql.Sql;
import java.time.LocalDate;
import java.util.Date;
import java.util.List;

/**
 * A {@code Year} or a {@code YearMonth} that a converter reads from a date column, which may hold any day of it.
 *
 * @param byMonth whether the month counts too
 */
record PeriodOfDay(boolean byMonth) implements Readback {
    @Override
    public Sql read(Sql column, List<Object> comparedWith) {
        return sortKey(column);
    }

    @Override
    public Sql sortKey(Sql column) {
        Sql year = Sql.of("extract(year from ?)", column);
        return byMonth ? Sql.of("(? * 12 + extract(month from ?))", year, column) : year;
    }

    @Override
    public Sql operand(Object stored) {
        LocalDate day = stored instanceof Date date
                ? (LocalDate) LegacyDateTypes.DATE_AS_DAY.toValue(date)
                : (LocalDate) stored;
        return Sql.of("?", byMonth ? day.getYear() * 12L + day.getMonthValue() : day.getYear());
    }
}
