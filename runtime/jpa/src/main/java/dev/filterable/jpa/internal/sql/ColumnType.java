package dev.filterable.jpa.internal.sql;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.Locale;
import java.util.Set;

/**
 * The type that a column really has. A schema made by migrations often differs from what the mapping implies.
 *
 * @param precision the width of a padded text, or the digits of a decimal
 * @param scale the digits after the point, of a decimal or of the seconds of a time
 * @param hasFraction whether it is a number that may be written with digits after the point
 */
public record ColumnType(Family family, int precision, int scale, boolean hasFraction) {
    /** Stands for a column that the database would not describe, which is then taken to be as it is mapped. */
    public static final ColumnType AS_MAPPED = new ColumnType(Family.AS_MAPPED, 0, 0, /* hasFraction= */ false);

    /** PostgreSQL's driver also reports enum types as VARCHAR, so text is recognized by its name. */
    private static final Set<String> TEXT_NAMES = Set.of(
            "varchar",
            "character varying",
            "varchar_ignorecase",
            "citext",
            "text",
            "tinytext",
            "mediumtext",
            "longtext");

    /** The types that need different SQL. */
    public enum Family {
        AS_MAPPED,
        TEXT,
        /** A {@code char(n)} that is read with spaces up to its width. */
        PADDED_TEXT,
        /** A {@code char(n)} that is read without any trailing spaces. */
        TRIMMED_TEXT,
        UUID,
        REAL,
        DOUBLE,
        /** Integers too. */
        DECIMAL,
        /** A day with no time. Only {@link #standard} tells it from {@link #OTHER}. */
        DAY,
        LOCAL_TIMESTAMP,
        ZONED_TIMESTAMP,
        OTHER
    }

    /** Reads the type of a result's first column. */
    public static ColumnType of(ResultSetMetaData result, Connection connection) throws SQLException {
        return ofFamily(familyOf(result, connection), result);
    }

    /** Reads the type of a result's first column from what JDBC defines alone. Padding is left to the collation. */
    static ColumnType standard(ResultSetMetaData result) throws SQLException {
        Family family =
                switch (result.getColumnType(1)) {
                    case Types.CHAR,
                            Types.NCHAR,
                            Types.VARCHAR,
                            Types.NVARCHAR,
                            Types.LONGVARCHAR,
                            Types.LONGNVARCHAR,
                            Types.CLOB,
                            Types.NCLOB -> Family.TEXT;
                    case Types.DATE -> Family.DAY;
                    default -> familyOfNumberOrTime(result);
                };
        return ofFamily(family, result);
    }

    private static ColumnType ofFamily(Family family, ResultSetMetaData result) throws SQLException {
        int precision = result.getPrecision(1);
        // PostgreSQL gives a numeric with no declared precision a precision and a scale of zero.
        boolean hasFraction = family == Family.REAL
                || family == Family.DOUBLE
                || (family == Family.DECIMAL && (result.getScale(1) > 0 || precision == 0));
        return new ColumnType(family, precision, result.getScale(1), hasFraction);
    }

    private static Family familyOf(ResultSetMetaData result, Connection connection) throws SQLException {
        String name = result.getColumnTypeName(1).toLowerCase(Locale.ROOT);
        // PostgreSQL qualifies a type that is outside the search path, as in "extensions"."citext".
        String simpleName = name.substring(name.lastIndexOf('.') + 1).replace("\"", "");
        if (TEXT_NAMES.contains(simpleName)) {
            return Family.TEXT;
        } else if (name.equals("uuid")) {
            return Family.UUID;
        }
        int type = result.getColumnType(1);
        return type == Types.CHAR || type == Types.NCHAR
                ? fixedWidth(result.getPrecision(1), connection)
                : familyOfNumberOrTime(result);
    }

    private static Family familyOfNumberOrTime(ResultSetMetaData result) throws SQLException {
        String name = result.getColumnTypeName(1).toLowerCase(Locale.ROOT);
        return switch (result.getColumnType(1)) {
            case Types.REAL -> Family.REAL;
            case Types.DOUBLE -> Family.DOUBLE;
            // H2 reports a column that was declared as float(p) so, and names the type that it chose.
            case Types.FLOAT -> name.equals("real") ? Family.REAL : Family.DOUBLE;
            case Types.NUMERIC, Types.DECIMAL, Types.BIGINT, Types.INTEGER, Types.SMALLINT, Types.TINYINT ->
                Family.DECIMAL;
            case Types.TIMESTAMP -> name.equals("timestamptz") ? Family.ZONED_TIMESTAMP : Family.LOCAL_TIMESTAMP;
            case Types.TIMESTAMP_WITH_TIMEZONE -> Family.ZONED_TIMESTAMP;
            default -> Family.OTHER;
        };
    }

    /** Whether the padding is read back depends on the database and on its compatibility mode, so this tries it. */
    private static Family fixedWidth(int width, Connection connection) throws SQLException {
        if (width <= 0 || width == Integer.MAX_VALUE) {
            return Family.OTHER;
        }
        try (Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery("select cast('a' as char(2))")) {
            return result.next() && "a ".equals(result.getString(1)) ? Family.PADDED_TEXT : Family.TRIMMED_TEXT;
        }
    }

    public boolean is(Family other) {
        return family == other;
    }
}
