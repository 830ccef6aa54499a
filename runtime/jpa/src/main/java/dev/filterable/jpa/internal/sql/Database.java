package dev.filterable.jpa.internal.sql;

import dev.filterable.Condition.JsonType;
import dev.filterable.Condition.Place;
import dev.filterable.internal.regex.RegexNode;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One database's SQL. Tests on text are exact whatever the collation of their subject, except in {@link Portable}. */
public sealed interface Database permits H2, MariaDb, Portable, Postgres {

    boolean has(DatabaseTrait trait);

    /** Returns the operand, or its stand-in if no column here could hold it. */
    NearestStorable nearest(Object operand);

    /** Returns the stand-in for a timestamp or a time of day that is more precise than its column. */
    default NearestStorable nearestTime(NearestStorable operand, Supplier<ColumnType> column) {
        return operand;
    }

    /** Reads the type of a result's first column. */
    default ColumnType describe(ResultSetMetaData result, Connection connection) throws SQLException {
        return ColumnType.of(result, connection);
    }

    /** Tests that a value equals one of the operands, each of which is a value or a piece of SQL. */
    default Sql in(Sql value, List<?> operands) {
        return Sql.of("? in (?)", value, Sql.joined(", ", operands));
    }

    /** Returns how many parameters a statement may have, where that is so few that a batch of ids could exceed it. */
    default int mostParameters() {
        return Integer.MAX_VALUE;
    }

    /** Returns the exact complement of a test, which holds where the test is unknown too. */
    default Sql notTrue(Sql test) {
        return Sql.of("(?) is not true", test);
    }

    /** Returns a test or a sort key on a date or a time, made to fail where the column holds a form that it misreads. */
    default Sql checkingTimeForm(Sql column, Sql testOrKey) {
        return testOrKey;
    }

    /** Returns a number or a JSON document as text. */
    Sql asText(Sql value);

    /** Returns a value of any type as the text that the driver reads for it. */
    default Sql asDriverText(Sql value) {
        return asText(value);
    }

    /** Returns the text in a {@code @Lob} column. */
    default Sql lobAsText(Sql lob) {
        return asText(lob);
    }

    /**
     * Tells how a {@code real} column reads into a {@code double} when it holds the float nearest to an operand: the float 0.1
     * comes back either widened, as 0.10000000149, or as 0.1.
     */
    boolean readsFloatWidened(double operand);

    /** Returns a number as the nearest {@code float}. */
    default Sql asFloat(Sql number) {
        return Sql.of("cast(? as real)", number);
    }

    /** Returns a number as the nearest {@code double}. */
    default Sql asDouble(Sql number) {
        return Sql.of("cast(? as double precision)", number);
    }

    /** Returns a decimal operand in a form that compares as a number. */
    default Sql decimal(BigDecimal operand) {
        return Sql.of("?", operand);
    }

    /** Returns a number as the driver reads it into a {@code long}. */
    Sql asWhole(Sql number);

    /** Returns a text or a {@code Timestamp} as a timestamp with no zone and all the digits that one can have. */
    default Sql asTimestamp(Object time) {
        return Sql.of("cast(? as timestamp(6))", time);
    }

    /** Returns a timestamp cut to whole milliseconds. */
    default Sql inMilliseconds(Sql timestamp) {
        return Sql.of("date_trunc('milliseconds', ?)", timestamp);
    }

    /** Returns the seconds of a time since midnight, with their exact fraction. */
    default Sql secondsOfDay(Sql time) {
        return Sql.of("cast(extract(epoch from ?) as numeric(21, 9))", time);
    }

    /** Returns the day of a timestamp. */
    default Sql asDay(Sql timestamp) {
        return Sql.of("cast(? as date)", timestamp);
    }

    /** Returns a UUID in a form that compares and sorts as its text does. */
    default Sql uuidAsText(Sql uuid) {
        return uuid;
    }

    /** Returns the rest of a text from a position, which counts from 1. */
    default Sql substring(Sql text, Sql start) {
        return Sql.of("substring(?, ?)", text, start);
    }

    default Sql substring(Sql text, Sql start, Sql length) {
        return Sql.of("substring(?, ?, ?)", text, start, length);
    }

    /** Returns the first position of a character of our own choice in a text. */
    default Sql position(char sought, Sql text) {
        return Sql.of("position('" + sought + "' in ?)", text);
    }

    /** Tests that a text is empty or has nothing but spaces. */
    default Sql isBlank(Sql text) {
        return Sql.of("char_length(trim(?)) = 0", asText(text));
    }

    /** Returns a text in a form that compares and sorts by code point. */
    Sql byCodePoint(Sql text);

    /** Tests that a column equals one of the texts, in a way that its index can serve. */
    Sql columnIn(Sql column, List<String> values);

    /** Tests that a text equals one of the texts. */
    default Sql textIn(Sql text, List<String> values) {
        List<Sql> operands =
                values.stream().map(value -> byCodePoint(Sql.of("?", value))).toList();
        return in(byCodePoint(text), operands);
    }

    /** Tests that a text holds another at its start, at its end or anywhere. */
    Sql holds(Sql text, Place place, String sought);

    /** Returns a test that an index on the column can serve, and that holds at least where it starts with the text. */
    @Nullable
    Sql prefixHint(Sql column, String prefix);

    /** Tests that a text is these parts with anything between them. */
    Sql wildcard(Sql text, List<String> parts);

    /** Tests that a regular expression is found in a text. */
    Sql regex(Sql text, RegexNode pattern);

    /** Returns about how many bytes it takes to compile a regular expression, where that can be much. */
    default long bytesToCompile(RegexNode pattern) {
        return 0;
    }

    /** Returns a text with the table's characters replaced. Others may change their case. */
    Sql folded(Sql text, CaseTable table);

    /** Returns a text in lower case, for an order. */
    Sql lowerCase(Sql text);

    /** Returns a JSON map's value at a key if it has the type, and else null. A boolean is the text true or false. */
    Sql jsonValue(Sql map, String key, JsonType type);

    /** Tests that a JSON map holds null at a key. The answer is unknown where it lacks the key. */
    Sql jsonIsNull(Sql map, String key);

    /** Tests that some item of an array passes a test, which is given the item. The answer is never unknown. */
    default Sql anyItem(Sql array, ArrayFormat format, UnaryOperator<Sql> test) {
        throw Portable.lacks("read the items in a column");
    }

    /** Returns this database with another way to find the schema of our own functions, if it needs any. */
    default Database withFunctionSchema(Supplier<@Nullable String> schema) {
        return this;
    }

    /** Returns the settings that a statement with many tests or subqueries needs, or null if it needs none. */
    default @Nullable TransactionSettings settingsForLargeStatement(int subqueries) {
        return null;
    }

    /** Tells whether a statement was cancelled, or ran past a time limit. */
    boolean isTimeout(SQLException failure);

    /** Tells whether the database gave up waiting for a lock. */
    boolean isLockTimeout(SQLException failure);

    /**
     * Tells whether another transaction keeps a table from being read. It is asked right after a timeout, whose error
     * does not say whether the statement was working or waiting.
     *
     * @param tables the tables of the persistence unit, as SQL names them
     */
    boolean hasLockedTable(Connection connection, Collection<String> tables) throws SQLException;

    /** Tells whether a column's real type does not allow the comparison that its mapping calls for. */
    boolean isTypeMismatch(SQLException failure);

    /**
     * Returns what any other failure says about the request, or null if the request is not at fault.
     *
     * @param parameters the number of parameters in the failed statement
     */
    @Nullable
    DatabaseRefusal explain(SQLException failure, long parameters);

    /** Returns the refusal for a statement that is past one of the database's own limits. */
    static DatabaseRefusal tooComplex() {
        return DatabaseRefusal.tooExpensive("it is too complex. Use fewer tests, or a simpler regular expression");
    }
}
