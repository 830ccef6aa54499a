package dev.filterable.jpa.internal.sql;

import dev.filterable.Condition.JsonType;
import dev.filterable.Condition.Place;
import dev.filterable.internal.regex.RegexNode;
import dev.filterable.jpa.internal.sql.HibernateCall.Argument;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hibernate.JDBCException;
import org.hibernate.PessimisticLockException;
import org.hibernate.dialect.AbstractTransactSQLDialect;
import org.hibernate.dialect.DB2Dialect;
import org.hibernate.dialect.Dialect;
import org.hibernate.dialect.MySQLDialect;
import org.hibernate.dialect.OracleDialect;
import org.hibernate.exception.LockAcquisitionException;
import org.hibernate.exception.spi.SQLExceptionConversionDelegate;
import org.jspecify.annotations.Nullable;

/**
 * Any database that Hibernate supports, through standard SQL and Hibernate's own functions. Text follows the collation
 * of its column. Everything else is exact, or refused.
 */
public sealed class Portable implements Database permits Sqlite {
    /** These only bound the work on an operand. The type of its column then sets the real limits. */
    private static final ValueLimits LIMITS = new ValueLimits(
            /* lowestCodePoint= */ 0,
            Instant.parse("9999-12-31T23:59:59.999999999Z"),
            ChronoUnit.NANOS,
            /* mostDigits= */ 1000,
            /* highestScale= */ 1000);

    private static final int DIGITS_OF_NANOSECONDS = 9;
    private static final int DIGITS_OF_MICROSECONDS = 6;

    private final Dialect dialect;
    private final Set<DatabaseTrait> traits = EnumSet.of(
            DatabaseTrait.NEEDS_STANDARD_SQL,
            DatabaseTrait.REPEATS_ROWS_IN_RECURSION,
            DatabaseTrait.SORTS_UUIDS_OUT_OF_ORDER);

    Portable(Dialect dialect) {
        this.dialect = dialect;
        if (!dialect.supportsRecursiveCTE()) {
            traits.add(DatabaseTrait.LACKS_RECURSION);
        }
        if (dialect.isEmptyStringTreatedAsNull()) {
            traits.add(DatabaseTrait.TAKES_EMPTY_TEXT_FOR_NULL);
        }
    }

    public static Portable of(Dialect dialect) {
        return isFor("sqlite", dialect) ? new Sqlite(dialect) : new Portable(dialect);
    }

    /** Goes by the name, since some dialects are in a jar that we do not depend on. */
    private static boolean isFor(String database, Dialect dialect) {
        return Stream.<Class<?>>iterate(dialect.getClass(), type -> type != Dialect.class, Class::getSuperclass)
                .anyMatch(type -> type.getSimpleName().toLowerCase(Locale.ROOT).contains(database));
    }

    /** Returns the refusal of something for which standard SQL has no exact form. */
    public static DatabaseRefusal lacks(String what) {
        return DatabaseRefusal.unsupported("portable SQL cannot " + what);
    }

    @Override
    public boolean has(DatabaseTrait trait) {
        return traits.contains(trait);
    }

    /** Some databases store NUL and infinity, some reject them, and some silently change them. */
    @Override
    public NearestStorable nearest(Object operand) {
        if (operand instanceof String text && text.indexOf('\0') >= 0) {
            throw lacks("search for the NUL character");
        } else if ((operand instanceof Double || operand instanceof Float)
                && !Double.isFinite(((Number) operand).doubleValue())) {
            throw lacks("compare with " + operand);
        } else if (operand instanceof Double number && number == 0) {
            return NearestStorable.exact(0.0);
        } else if (operand instanceof Float number && number == 0) {
            return NearestStorable.exact(0f);
        }
        return LIMITS.nearest(operand);
    }

    /** Many databases round a parameter to the type of its column before they compare the two. */
    @Override
    public NearestStorable nearestTime(NearestStorable operand, Supplier<ColumnType> column) {
        if (!(operand.value() instanceof Temporal time)
                || !time.isSupported(ChronoField.NANO_OF_SECOND)
                || time.get(ChronoField.NANO_OF_SECOND) == 0) {
            return operand;
        }
        int digits = digitsOfSeconds(column.get());
        if (digits <= 0) {
            // A driver that does not know the precision also reports zero.
            throw lacks("compare this column with a fraction of a second. Use whole seconds");
        }
        int step = (int) Math.pow(10, Math.max(0, DIGITS_OF_NANOSECONDS - digits));
        int nanoseconds = time.get(ChronoField.NANO_OF_SECOND);
        return operand.movedTo(time.with(ChronoField.NANO_OF_SECOND, nanoseconds - nanoseconds % step));
    }

    /** MySQL compares to the microsecond, whatever the column holds. */
    int digitsOfSeconds(ColumnType column) {
        return dialect instanceof MySQLDialect ? DIGITS_OF_MICROSECONDS : column.scale();
    }

    /** Tells whether a number compares exactly with a decimal column whose precision is not known. */
    public boolean comparesExactly(BigDecimal number) {
        BigDecimal plain = number.stripTrailingZeros();
        long digits = Math.max(0, (long) plain.precision() - plain.scale()) + Math.max(0, plain.scale());
        return digits <= dialect.getDefaultDecimalPrecision();
    }

    @Override
    public ColumnType describe(ResultSetMetaData result, Connection connection) throws SQLException {
        return ColumnType.standard(result);
    }

    @Override
    public Sql in(Sql value, List<?> operands) {
        int longest = dialect.getInExpressionCountLimit();
        if (longest <= 0 || operands.size() <= longest) {
            return Database.super.in(value, operands);
        }
        List<Sql> lists = new ArrayList<>();
        for (int start = 0; start < operands.size(); start += longest) {
            lists.add(Database.super.in(value, operands.subList(start, Math.min(operands.size(), start + longest))));
        }
        return Sql.of("(?)", Sql.joined(" or ", lists));
    }

    @Override
    public int mostParameters() {
        int limit = dialect.getParameterCountLimit();
        return limit > 0 ? limit : Integer.MAX_VALUE;
    }

    @Override
    public Sql notTrue(Sql test) {
        return Sql.of("case when ? then 1 else 0 end = 0", test);
    }

    @Override
    public Sql asText(Sql value) {
        return HibernateCall.cast(new Argument(value, Long.class), String.class);
    }

    @Override
    public Sql asDriverText(Sql value) {
        throw lacks("read a column of another type as text");
    }

    @Override
    public Sql lobAsText(Sql lob) {
        return lob;
    }

    /** It is never asked, since a {@code real} column that is read into a {@code double} is refused. */
    @Override
    public boolean readsFloatWidened(double operand) {
        throw lacks("tell how the driver reads a real column");
    }

    /** It is asked only of a {@code real} column and of a float's exact value, neither of which needs rounding. */
    @Override
    public Sql asFloat(Sql number) {
        return number;
    }

    /** The type has a different name in each database, but a product with an approximate number has it in all. */
    @Override
    public Sql asDouble(Sql number) {
        return Sql.of("(? * 1e0)", number);
    }

    @Override
    public Sql asWhole(Sql number) {
        Argument decimal = new Argument(number, BigDecimal.class);
        Sql truncated = Sql.of(
                "case when ? < 0 then ? else ? end",
                number,
                HibernateCall.function("ceiling", BigDecimal.class, decimal),
                HibernateCall.function("floor", BigDecimal.class, decimal));
        return HibernateCall.cast(new Argument(truncated, BigDecimal.class), Long.class);
    }

    @Override
    public Sql asTimestamp(Object time) {
        throw clockChange();
    }

    /** Returns the refusal of a local time that needs arithmetic, for which each database has its own syntax. */
    public static DatabaseRefusal clockChange() {
        return lacks("compare with a time in the hours around a change of the server's clocks");
    }

    /** Oracle's dates have a time of day. */
    @Override
    public Sql asDay(Sql timestamp) {
        return dialect instanceof OracleDialect ? Sql.of("trunc(?)", timestamp) : Database.super.asDay(timestamp);
    }

    @Override
    public Sql uuidAsText(Sql uuid) {
        return lowerCase(HibernateCall.cast(new Argument(uuid, UUID.class), String.class));
    }

    @Override
    public Sql substring(Sql text, Sql start) {
        return HibernateCall.function(
                "substring", String.class, HibernateCall.text(text), HibernateCall.integer(start));
    }

    @Override
    public Sql substring(Sql text, Sql start, Sql length) {
        return HibernateCall.function(
                "substring",
                String.class,
                HibernateCall.text(text),
                HibernateCall.integer(start),
                HibernateCall.integer(length));
    }

    @Override
    public Sql position(char sought, Sql text) {
        return HibernateCall.function(
                "locate", Integer.class, HibernateCall.text(Sql.of("'" + sought + "'")), HibernateCall.text(text));
    }

    /** Where the empty text is null, so is its length. */
    @Override
    public Sql isBlank(Sql text) {
        Sql length = HibernateCall.function("length", Integer.class, HibernateCall.text(HibernateCall.trim(text)));
        return Sql.of("? is not null and coalesce(?, 0) = 0", text, length);
    }

    @Override
    public Sql byCodePoint(Sql text) {
        return text;
    }

    @Override
    public Sql columnIn(Sql column, List<String> values) {
        return in(column, values);
    }

    @Override
    public Sql holds(Sql text, Place place, String sought) {
        return like(text, Like.pattern(place, sought));
    }

    @Override
    public @Nullable Sql prefixHint(Sql column, String prefix) {
        return null;
    }

    @Override
    public Sql wildcard(Sql text, List<String> parts) {
        return like(text, Like.pattern(parts));
    }

    /** Only a database's own further wildcards are escaped, since others reject an escape before an ordinary character. */
    private Sql like(Sql text, String pattern) {
        String escaped = pattern;
        if (dialect instanceof AbstractTransactSQLDialect) {
            escaped = pattern.replace("[", "![");
        } else if (dialect instanceof DB2Dialect) {
            escaped = pattern.replace("％", "!％").replace("＿", "!＿");
        }
        return HibernateCall.like(text, escaped);
    }

    @Override
    public Sql regex(Sql text, RegexNode pattern) {
        throw lacks("run regular expressions");
    }

    /** Only ASCII is left to {@code lower}, which beyond it knows other letters in each database. */
    @Override
    public Sql folded(Sql text, CaseTable table) {
        boolean hasReplace = !isFor("derby", dialect);
        if (hasReplace) {
            return lowerCase(table.where(c -> c > 0x7F).replaceIn(text));
        } else if (table.to().codePoints().anyMatch(c -> c > 0x7F)) {
            throw lacks("ignore the case of letters beyond ASCII on this database");
        }
        return lowerCase(text);
    }

    @Override
    public Sql lowerCase(Sql text) {
        return Sql.of("lower(?)", text);
    }

    @Override
    public Sql jsonValue(Sql map, String key, JsonType type) {
        throw json();
    }

    @Override
    public Sql jsonIsNull(Sql map, String key) {
        throw json();
    }

    /** Returns the refusal of anything that reads a JSON document. */
    public static DatabaseRefusal json() {
        return lacks("read JSON");
    }

    @Override
    public boolean isTimeout(SQLException failure) {
        return failure instanceof SQLTimeoutException && !isLockTimeout(failure);
    }

    @Override
    public boolean isLockTimeout(SQLException failure) {
        SQLExceptionConversionDelegate conversion = dialect.buildSQLExceptionConversionDelegate();
        JDBCException converted = conversion == null ? null : conversion.convert(failure, "", "");
        return converted instanceof LockAcquisitionException || converted instanceof PessimisticLockException;
    }

    /** Standard SQL has no way to ask. */
    @Override
    public boolean hasLockedTable(Connection connection, Collection<String> tables) {
        return false;
    }

    @Override
    public boolean isTypeMismatch(SQLException failure) {
        return false;
    }

    /** The standard keeps the class 54 for the limits of a database. */
    @Override
    public @Nullable DatabaseRefusal explain(SQLException failure, long parameters) {
        String state = failure.getSQLState();
        return state != null && state.startsWith("54") ? Database.tooComplex() : null;
    }
}
