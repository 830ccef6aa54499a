package dev.filterable.jpa;

import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.ValueType;
import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.MariaDb;
import dev.filterable.jpa.internal.sql.Nearest;
import dev.filterable.jpa.internal.sql.Postgres;
import dev.filterable.jpa.internal.sql.Refusal;
import dev.filterable.jpa.internal.sql.Sql;
import jakarta.persistence.criteria.Path;
import java.time.LocalDate;
import java.util.Objects;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** A field on the rows of one query, and how far its stored values can stand for the ones that requests see. */
record StoredField(Database database, Field<?, ?> field, Column column, Path<?> path) {
    private static final String PROBE = " Probe 1 ";

    Sql sql() {
        return Sql.of("?", path);
    }

    /** Returns the value of the attribute for a value in a filter. */
    Object attributeValue(Object operand) {
        return column.attributeValue(field.type().toJava(operand));
    }

    /** Returns the operand as it would come back from the column, or null if a converter does not take it. */
    @Nullable
    Nearest nearest(Object operand) {
        Nearest nearest = database.nearest(operand);
        if (!column.isConverted() && !field.type().isConverted()) {
            return nearest;
        }
        try {
            Object stored = column.toStored(attributeValue(nearest.value()));
            if (stored == null) {
                return null;
            }
            return column.isWrapped() ? nearest : nearest.movedTo(readBack(stored));
        } catch (RuntimeException refusedByConverter) {
            return null;
        }
    }

    @SuppressWarnings("unchecked") // The converter gives values of the field's own type.
    private Object readBack(Object stored) {
        return ((ValueType<Object>) field.type()).toValue(Objects.requireNonNull(column.fromStored(stored)));
    }

    /** Returns the stored text, if it is the text that requests see. */
    TextSql text() {
        if (!column.isText() || (column.isConverted() && !field.type().isConverted() && !readsTextAsItIs())) {
            throw Refusal.unsupported("its column holds another form of the value, so only equality works");
        }
        return storedText();
    }

    TextSql storedText() {
        if (column.isLob() && database instanceof Postgres) {
            throw Refusal.unsupported("PostgreSQL keeps a @Lob outside its column; map it as text");
        }
        return new TextSql(database, column.isLob() ? database.asText(sql()) : sql(), !column.isLob());
    }

    private boolean readsTextAsItIs() {
        try {
            return PROBE.equals(column.fromStored(PROBE));
        } catch (RuntimeException refusedByConverter) {
            return false;
        }
    }

    /** Returns a whole number's digits or a map's JSON. */
    TextSql asText() {
        boolean otherNumber =
                column.isText() || (column.isConverted() && !field.type().isConverted());
        if (field.kind() == Kind.INTEGER && otherNumber) {
            throw Refusal.unsupported("its column holds another form of the number");
        }
        return new TextSql(database, database.asText(field.kind() == Kind.JSON ? json().map() : sql()), false);
    }

    JsonSql json() {
        if (column.isText()) {
            return new JsonSql(database, storedText().text());
        } else if (column.sqlType() == SqlTypes.JSON || column.sqlType() == SqlTypes.OTHER) {
            return new JsonSql(database, sql());
        }
        throw Refusal.unsupported("its column holds no JSON; map it with @JdbcTypeCode(SqlTypes.JSON)");
    }

    IpSql ip() {
        return IpSql.of(database, column, sql());
    }

    /** Refuses a number or a moment that a converter stores as text, whose order is another. */
    void requireOrder() {
        boolean isoDay = field.kind() == Kind.DATE
                && column.isText()
                && "1970-01-02".equals(column.toStored(attributeValue(LocalDate.EPOCH.plusDays(1))));
        if (column.isText() && field.kind() != Kind.UUID && !isoDay) {
            throw Refusal.unsupported("its column holds the value as text, which has another order");
        }
    }

    /** MariaDB's own UUID type sorts some versions by their parts in reverse. */
    boolean isUuidOutOfOrder() {
        return database instanceof MariaDb && column.sqlType() == SqlTypes.UUID;
    }

    /** MariaDB compares a float with a literal as doubles, and then 0.1 is not 0.1. */
    boolean isInexactFloat() {
        return database instanceof MariaDb && column.storedClass() == Float.class;
    }
}
