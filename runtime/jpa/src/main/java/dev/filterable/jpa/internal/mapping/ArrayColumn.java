package dev.filterable.jpa.internal.mapping;

import dev.filterable.jpa.internal.sql.ArrayFormat;
import dev.filterable.jpa.internal.sql.DatabaseRefusal;
import org.hibernate.metamodel.mapping.JdbcMapping;
import org.hibernate.type.BasicPluralType;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/**
 * A column that holds a whole array or collection.
 *
 * @param item how Hibernate stores each item, or null if the application's JSON library decides that
 */
public record ArrayColumn(Column column, ArrayFormat format, @Nullable JdbcMapping item) {

    static ArrayColumn of(Column column, JdbcMapping mapping) {
        if (column.isConverted()) {
            throw DatabaseRefusal.unsupported("a converter hides its items from SQL. Map it as an @ElementCollection");
        }
        JdbcMapping item = mapping instanceof BasicPluralType<?, ?> plural ? plural.getElementType() : null;
        int type = mapping.getJdbcType().getDefaultSqlTypeCode();
        if (type == SqlTypes.ARRAY && item != null) {
            return new ArrayColumn(column, ArrayFormat.NATIVE, item);
        } else if (type == SqlTypes.JSON_ARRAY) {
            return new ArrayColumn(column, ArrayFormat.JSON, item);
        } else if (type == SqlTypes.JSON) {
            return new ArrayColumn(column, ArrayFormat.JSON, null);
        }
        throw DatabaseRefusal.unsupported("its column is neither an SQL array nor JSON, so SQL cannot read its items."
                + " Map it with @JdbcTypeCode(SqlTypes.JSON), or as an @ElementCollection");
    }

    /** Returns the text of the item that stands for an enum constant, which is its name or its ordinal. */
    @SuppressWarnings("EnumOrdinal") // The ordinal is what the column holds.
    public String textOf(Enum<?> constant) {
        int type = item == null ? SqlTypes.OTHER : item.getJdbcType().getDefaultSqlTypeCode();
        if (SqlTypes.isIntegral(type)) {
            return String.valueOf(constant.ordinal());
        } else if (SqlTypes.isCharacterType(type) || type == SqlTypes.ENUM || type == SqlTypes.NAMED_ENUM) {
            return constant.name();
        }
        throw DatabaseRefusal.unsupported(
                "its enum constants are not known to be stored by name or by ordinal. Map it as an @ElementCollection");
    }
}
