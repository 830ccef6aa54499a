package dev.filterable.jpa.internal.fragment;

import dev.filterable.Condition;
import dev.filterable.Condition.JsonType;
import dev.filterable.CustomField;
import dev.filterable.Sort;
import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.Sql;
import java.util.stream.Stream;

/** The tests on one JSON map. */
public record JsonSql(Database database, Sql map) {

    public Sql noValueAt(String key) {
        return isStorable(key) ? Sql.of("(?) is not false", database.jsonIsNull(map, key)) : Sql.of("1 = 1");
    }

    public Sql atKey(Condition.AtKey at) {
        if (!isStorable(at.key())) {
            return TextSql.FALSE;
        }
        return switch (at.type()) {
            case NULL -> database.jsonIsNull(map, at.key());
            case TEXT -> TextSql.computed(database, value(at)).test(at.condition());
            case NUMBER -> at.condition().accept(new JsonNumberSql(database, value(at)));
            case BOOLEAN ->
                database.textIn(
                        value(at),
                        Stream.of(false, true)
                                .filter(at.condition().matcher())
                                .map(String::valueOf)
                                .toList());
        };
    }

    public Sql order(CustomField field, Sort.Basis basis) {
        JsonType type = field.type().jsonType();
        Sql value = database.jsonValue(map, field.name(), type);
        if (type == JsonType.NUMBER) {
            return value;
        }
        return database.byCodePoint(basis == Sort.Basis.LOWER_CASE ? database.lowerCase(value) : value);
    }

    private Sql value(Condition.AtKey at) {
        return database.jsonValue(map, at.key(), at.type());
    }

    private boolean isStorable(String key) {
        return database.nearest(key).side() == 0;
    }
}
