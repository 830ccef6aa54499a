package dev.filterable.jpa.internal.criteria;

import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.fragment.InetSql;
import dev.filterable.jpa.internal.fragment.IpColumnContent;
import dev.filterable.jpa.internal.fragment.IpColumnSql;
import dev.filterable.jpa.internal.fragment.IpSql;
import dev.filterable.jpa.internal.fragment.JsonSql;
import dev.filterable.jpa.internal.fragment.TextSql;
import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.sql.ColumnType;
import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.DatabaseRefusal;
import dev.filterable.jpa.internal.sql.DatabaseTrait;
import dev.filterable.jpa.internal.sql.NearestStorable;
import dev.filterable.jpa.internal.sql.Portable;
import dev.filterable.jpa.internal.sql.Sql;
import dev.filterable.jpa.internal.value.Conversion;
import dev.filterable.jpa.internal.value.ExtendedReadbacks;
import dev.filterable.jpa.internal.value.IntegerScale;
import dev.filterable.jpa.internal.value.Readback;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Path;
import java.net.InetAddress;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Objects;
import java.util.TimeZone;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/**
 * A field on the rows of one query, and how far its stored values can stand for the ones that requests see.
 *
 * @param sql the stored value, safe to put beside any operator
 */
record StoredField(CallContext call, Field<?, ?> field, Column column, Conversion conversion, Path<?> path, Sql sql) {
    /** Takes the row, or a foreign key to it if the field is its id. */
    static StoredField of(CallContext call, Field<?, ?> field, Column column, Path<?> owner) {
        Path<?> path = column.on(owner);
        Conversion conversion = call.unit().conversion(field.type(), column);
        return new StoredField(
                call, field, column, conversion, path, Sql.of(column.needsParentheses() ? "(?)" : "?", path));
    }

    /** Returns this field with other SQL in place of its stored value. */
    StoredField reading(Sql value) {
        return new StoredField(call, field, column, conversion, path, value);
    }

    Database database() {
        return call.database();
    }

    /**
     * Returns the attribute, for a test whose operands Hibernate converts. Criteria has no parentheses, and a
     * {@code coalesce} of one value is the only enclosure that keeps the attribute's type.
     */
    Expression<?> attribute() {
        if (!column.needsParentheses()) {
            return path;
        }
        CriteriaBuilder.Coalesce<Object> enclosed =
                call.unit().builder().coalesce().value(path);
        // The standard asks for two values.
        return isPortable() ? enclosed.value(path) : enclosed;
    }

    boolean isPortable() {
        return database().has(DatabaseTrait.NEEDS_STANDARD_SQL);
    }

    /** Returns a test or a sort key with a check of the form of each stored value, or null if it needs none. */
    @Nullable
    Sql checkingForm(Expression<?> testOrKey) {
        if (!column.isTemporal()) {
            return null;
        }
        Sql plain = Sql.of("?", testOrKey);
        Sql checked = database().checkingTimeForm(sql, plain);
        return checked == plain ? null : checked;
    }

    /** Returns the value of the attribute for a value in a filter. */
    Object attributeValue(Object operand) {
        return conversion.converters().attributeValue(operand);
    }

    Readback readback() {
        Supplier<ColumnType> type = () -> call.typeOf(column);
        TimeZone jdbcZone = call.unit().jdbcTimeZone();
        Readback extended = ExtendedReadbacks.of(database(), conversion, type, jdbcZone);
        return extended != null ? extended : Readback.of(database(), column, type, jdbcZone);
    }

    /** Returns what is read from the column for an operand that {@link #nearest} has given. */
    Object stored(Object operand, Readback readback) {
        return readback.nearest(Objects.requireNonNull(conversion.converters().toStored(operand)));
    }

    /** Returns the operand as it would come back from the column, or null if it cannot be stored as a value. */
    @Nullable
    NearestStorable nearest(Object operand, Readback readback) {
        NearestStorable nearest = readback.knowsLimits()
                ? NearestStorable.exact(operand)
                : database().nearest(operand);
        if (column.isTemporal()) {
            nearest = database().nearestTime(nearest, () -> call.typeOf(column));
        }
        if (!conversion.isPresent() && !conversion.isOfExtendedType() && readback == Readback.UNCHANGED) {
            return nearest;
        }
        requireRepeatable();
        try {
            Object stored = stored(nearest.value(), readback);
            Object shown = column.isWrapped() ? null : conversion.converters().toShown(stored);
            if (shown == null) {
                return nearest;
            }
            return conversion.overflows(nearest.value(), shown) ? null : nearest.movedTo(shown);
        } catch (RuntimeException rejectedByConverter) {
            return null;
        }
    }

    void requireRepeatable() {
        if (!conversion.isRepeatable()) {
            throw DatabaseRefusal.unsupported("its converter stores the same value differently each time");
        }
    }

    /** Returns the whole number that is shown, if comparing the stored one would give other rows. */
    @Nullable
    Sql rescaled() {
        IntegerScale scale = scale();
        return scale == null || scale.isComparable() ? null : shown(scale);
    }

    private Sql shown(IntegerScale scale) {
        if (isPortable()) {
            throw Portable.lacks("work out a number that a converter scales or rounds");
        }
        return scale.shown(sql);
    }

    /** A duration may be stored as an interval, which Hibernate also describes by a number. */
    private @Nullable IntegerScale scale() {
        IntegerScale scale = conversion.scale();
        boolean holdsNumber = scale != null
                && (Number.class.isAssignableFrom(column.storedClass())
                        || isPortable()
                        || call.typeOf(column).is(ColumnType.Family.DECIMAL));
        return holdsNumber ? scale : null;
    }

    /** Tells whether equality is tested on text, as it is for an enum in a column of a type that Hibernate doesn't know. */
    boolean isComparedAsText() {
        return column.isText()
                || (column.isEnumName()
                        && database().has(DatabaseTrait.COMPARES_TEXT_ONLY_WITH_TEXT)
                        && call.typeOf(column).is(ColumnType.Family.OTHER));
    }

    /** Returns the stored text, if it is the text that requests see. */
    TextSql text() {
        boolean isCode = conversion.spellings() != null;
        if (!(column.isText() || isCode) || !conversion.keepsText()) {
            throw DatabaseRefusal.unsupported("its column holds another form of the value, so only equality works");
        }
        return isCode ? code() : storedText();
    }

    /** A code such as a currency is no word of any language, so it does not follow its column's collation. */
    private TextSql code() {
        Sql text = storedText().text();
        boolean losesSpace =
                column.storedClass() == Character.class && call.typeOf(column).is(ColumnType.Family.TRIMMED_TEXT);
        return TextSql.computed(database(), losesSpace ? Sql.of("rpad(?, 1, ' ')", text) : text);
    }

    TextSql storedText() {
        return column.isLob()
                ? TextSql.computed(database(), database().lobAsText(sql))
                : TextSql.of(database(), sql, call.typeOf(column));
    }

    /** Returns a whole number's digits or a map's JSON. */
    TextSql asText() {
        return TextSql.computed(database(), database().asText(field.kind() == Kind.JSON ? json().map() : digits()));
    }

    /** A column such as {@code numeric(10, 2)} would write digits after the point. */
    private Sql digits() {
        IntegerScale scale = scale();
        if (column.isText() || (conversion.isPresent() && scale == null)) {
            throw DatabaseRefusal.unsupported("its column holds another form of the number");
        } else if (scale != null && !scale.isIdentity()) {
            return shown(scale);
        }
        return call.typeOf(column).hasFraction() ? wholePart() : sql;
    }

    private Sql wholePart() {
        if (isPortable() && !column.isWholeNumber()) {
            throw Portable.lacks("write the digits of a number whose column allows a fraction");
        }
        return column.isWholeNumber() ? database().asWhole(sql) : Sql.of("cast(? as decimal(65, 0))", sql);
    }

    JsonSql json() {
        if (isPortable()) {
            throw Portable.json();
        } else if (column.isText()) {
            return new JsonSql(database(), column.isLob() ? database().lobAsText(sql) : sql);
        } else if (column.sqlType() == SqlTypes.JSON || column.sqlType() == SqlTypes.OTHER) {
            return new JsonSql(database(), sql);
        }
        throw DatabaseRefusal.unsupported("its column holds no JSON; map it with @JdbcTypeCode(SqlTypes.JSON)");
    }

    IpSql ip() {
        IpColumnContent content = call.unit().ipContentOf(column);
        if (content != null) {
            return new IpColumnSql(database(), sql, content);
        } else if (database().has(DatabaseTrait.HAS_INET_TYPE) && (column.isText() || !column.isConverted())) {
            return new InetSql(Sql.of("cast(? as inet)", sql), column.storedClass() == InetAddress.class);
        }
        throw DatabaseRefusal.unsupported("its column is not mapped with IpColumn");
    }

    /** Refuses a number or a timestamp that a converter stores in a form whose order is another. */
    void requireOrder() {
        boolean isText = column.isText() || conversion.spellings() != null;
        if (isText && field.kind() != Kind.UUID && !isIsoDayOrMonth()) {
            throw DatabaseRefusal.unsupported("its column holds the value as text, which has another order");
        } else if (!conversion.keepsOrder()) {
            throw DatabaseRefusal.unsupported("its converter stores the values in another order");
        }
    }

    private boolean isIsoDayOrMonth() {
        return Stream.of(LocalDate.of(1970, 1, 2), YearMonth.of(1970, 1))
                .filter(field.type().valueClass()::isInstance)
                .anyMatch(sample ->
                        sample.toString().equals(conversion.converters().tryToStore(sample)));
    }

    /** Tells whether the column would sort in another order than the UUIDs do as text. */
    boolean isUuidOutOfOrder() {
        return database().has(DatabaseTrait.SORTS_UUIDS_OUT_OF_ORDER)
                && field.kind() == Kind.UUID
                && column.sqlType() == SqlTypes.UUID;
    }
}
