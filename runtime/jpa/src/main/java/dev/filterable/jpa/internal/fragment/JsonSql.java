package dev.filterable.jpa.internal.fragment;

import dev.filterable.Condition;
import dev.filterable.Condition.JsonType;
import dev.filterable.CustomField;
import dev.filterable.Sort;
import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.NearestStorable;
import dev.filterable.jpa.internal.sql.Sql;
import java.util.List;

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
            case TEXT -> new TextSql(database, value(at), false).test(at.condition());
            case NUMBER -> number(value(at), at.condition());
            case BOOLEAN -> {
                List<Object> truths = ((Condition.In) at.condition()).values();
                yield database.textIn(
                        value(at),
                        truths.stream().map(String::valueOf).distinct().toList());
            }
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

    private Sql number(Sql value, Condition condition) {
        if (condition instanceof Condition.Compare compare) {
            NearestStorable nearest = database.nearest(compare.operand());
            return Sql.comparing(value, nearest.adjust(compare.comparison()), nearest.value());
        }
        List<Object> numbers = ((Condition.In) condition)
                .values().stream()
                        .map(database::nearest)
                        .filter(nearest -> nearest.side() == 0)
                        .map(NearestStorable::value)
                        .toList();
        return numbers.isEmpty() ? TextSql.FALSE : Sql.of("? in (?)", value, Sql.joined(", ", numbers));
    }

    private boolean isStorable(String key) {
        return database.nearest(key).side() == 0;
    }
}
