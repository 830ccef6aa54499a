package dev.filterable.jpa.internal.sql;

import dev.filterable.Condition.Place;
import dev.filterable.jpa.internal.sql.ColumnType.Family;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.dialect.Dialect;
import org.jspecify.annotations.Nullable;

/**
 * SQLite, where standard SQL would give wrong rows: {@code like} ignores case whatever the collation, a decimal is a
 * {@code double}, and any column can hold a value of any type.
 */
final class Sqlite extends Portable {
    private static final int DIGITS_OF_MILLISECONDS = 3;
    private static final int DIGITS_OF_A_DOUBLE = 15;
    private static final int LARGEST_EXPONENT = 290;

    /** It comes back in the error of a statement that {@link #checkingTimeForm} has stopped. */
    private static final String OTHER_TIME_FORM = "filterable_time_stored_as_";

    Sqlite(Dialect dialect) {
        super(dialect);
    }

    @Override
    public boolean has(DatabaseTrait trait) {
        return trait == DatabaseTrait.NEEDS_RECURSION_AS_TEXT
                || (trait != DatabaseTrait.LACKS_RECURSION && super.has(trait));
    }

    /** SQLite reads only these words of a declared type, and enforces no precision. A formula is called numeric. */
    @Override
    public ColumnType describe(ResultSetMetaData result, Connection connection) throws SQLException {
        String name = result.getColumnTypeName(1).toLowerCase(Locale.ROOT);
        if (name.contains("int")) {
            return new ColumnType(Family.OTHER, 0, 0, /* hasFraction= */ false);
        } else if (Stream.of("char", "clob", "text").anyMatch(name::contains)) {
            return new ColumnType(Family.TEXT, 0, 0, /* hasFraction= */ false);
        }
        return new ColumnType(Family.AS_MAPPED, DIGITS_OF_A_DOUBLE, 0, /* hasFraction= */ true);
    }

    @Override
    int digitsOfSeconds(ColumnType column) {
        return DIGITS_OF_MILLISECONDS;
    }

    /**
     * The driver binds a time as milliseconds, and any number is less than the text that an SQL script may have stored.
     * A query has no way to raise an error but to cause one, here with a JSON path that is not valid.
     */
    @Override
    public Sql checkingTimeForm(Sql column, Sql testOrKey) {
        return Sql.of(
                "case when typeof(?) in ('integer', 'null') then ? else json_extract('1', '" + OTHER_TIME_FORM
                        + "' || typeof(?)) end",
                column,
                testOrKey,
                column);
    }

    @Override
    public boolean comparesExactly(BigDecimal number) {
        BigDecimal plain = number.stripTrailingZeros();
        boolean isLong = plain.scale() <= 0 && plain.toBigInteger().bitLength() < Long.SIZE;
        return isLong || (plain.precision() <= DIGITS_OF_A_DOUBLE && Math.abs(plain.scale()) <= LARGEST_EXPONENT);
    }

    /** The driver binds a decimal as text, which only a bare column would convert. */
    @Override
    public Sql decimal(BigDecimal operand) {
        return Sql.of("cast(? as numeric)", operand);
    }

    @Override
    public Sql asWhole(Sql number) {
        return Sql.of("cast(? as integer)", number);
    }

    @Override
    public Sql holds(Sql text, Place place, String sought) {
        return wildcard(
                text,
                switch (place) {
                    case WHOLE -> List.of(sought);
                    case START -> List.of(sought, "");
                    case END -> List.of("", sought);
                    case ANYWHERE -> List.of("", sought, "");
                });
    }

    /** In a {@code glob}, a set of one character stands for that character. */
    @Override
    public Sql wildcard(Sql text, List<String> parts) {
        String pattern =
                parts.stream().map(part -> part.replaceAll("[*?\\[]", "[$0]")).collect(Collectors.joining("*"));
        return Sql.of("? glob ?", text, pattern);
    }

    @Override
    public @Nullable DatabaseRefusal explain(SQLException failure, long parameters) {
        return String.valueOf(failure.getMessage()).contains(OTHER_TIME_FORM)
                ? DatabaseRefusal.unsupported(
                        "a date or a time is stored in another form than the milliseconds that SQLite's driver writes")
                : null;
    }
}
