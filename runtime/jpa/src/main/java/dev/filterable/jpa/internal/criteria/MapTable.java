package dev.filterable.jpa.internal.criteria;

import dev.filterable.Condition;
import dev.filterable.Condition.Comparison;
import dev.filterable.Condition.JsonType;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.Kind;
import dev.filterable.ValueType;
import dev.filterable.jpa.internal.mapping.MappedRelation;
import dev.filterable.jpa.internal.mapping.Table;
import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.DatabaseRefusal;
import dev.filterable.jpa.internal.sql.NearestStorable;
import jakarta.persistence.criteria.Predicate;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A map of custom fields that JPA keeps in a table, with a row for each entry. A condition on one of its keys becomes a
 * filter on those rows.
 *
 * @param key the key column, as a field of those rows
 * @param value the value column
 */
record MapTable(Database database, MappedRelation link, Field<Object, ?> key, Field<Object, ?> value) {
    private static final Map<Class<?>, ValueType<?>> VALUE_TYPES = Map.of(
            String.class, ValueType.STRING,
            Boolean.class, ValueType.BOOLEAN,
            Byte.class, ValueType.BYTE,
            Short.class, ValueType.SHORT,
            Integer.class, ValueType.INT,
            Long.class, ValueType.LONG,
            BigInteger.class, ValueType.BIG_INTEGER,
            Float.class, ValueType.FLOAT,
            Double.class, ValueType.DOUBLE,
            BigDecimal.class, ValueType.BIG_DECIMAL);

    /** Returns null if the field is anything else, such as a map in a JSON column. */
    static @Nullable MapTable of(Database database, Field<?, ?> map, Table owner) {
        MappedRelation link = owner.findMapTable(map);
        if (link == null) {
            return null;
        }
        ValueType<?> type = VALUE_TYPES.get(link.elementClass());
        if (type == null) {
            throw DatabaseRefusal.unsupported("the values in its table are not text, numbers or booleans");
        }
        return new MapTable(database, link, column(map, Table.MAP_KEY, ValueType.STRING), column(map, "", type));
    }

    private static <V> Field<Object, V> column(Field<?, ?> map, String attribute, ValueType<V> type) {
        return new Field<>(Field.<Object, V>of(map.name(), type, entry -> null).attribute(attribute));
    }

    Predicate test(Condition condition, FilterTranslator translator, CriteriaRow row, Polarity polarity) {
        if (condition instanceof Condition.AtKey atKey) {
            return translator.subqueries().related(hasKey(atKey.key()).and(passes(atKey)), row, link, polarity);
        } else if (condition instanceof Condition.NoValueAt noValue) {
            return translator.subqueries().related(hasKey(noValue.key()), row, link, polarity.opposite());
        } else if (ConditionFacts.of(condition).holdsOnNull()) {
            // Hibernate loads a map with no entries as an empty one.
            return translator.where(polarity.isNegated() ? Filter.always() : Filter.never(), row);
        }
        throw DatabaseRefusal.unsupported("its entries lie in a table, so it has no JSON text to search. Test one of"
                + " its keys, or mark it @FilterField(entries = true)");
    }

    Filter<Object> hasKey(String name) {
        return key.matches(new Condition.In(List.of(name)));
    }

    /** Returns what the values would be in JSON. A custom field of any other type has no value in this map. */
    JsonType jsonType() {
        return switch (value.kind()) {
            case TEXT -> JsonType.TEXT;
            case BOOLEAN -> JsonType.BOOLEAN;
            default -> JsonType.NUMBER;
        };
    }

    private Filter<Object> passes(Condition.AtKey atKey) {
        Condition condition = atKey.condition();
        if (atKey.type() != jsonType()) {
            return Filter.never();
        } else if (atKey.type() != JsonType.NUMBER) {
            return value.matches(condition);
        } else if (condition instanceof Condition.Compare compare) {
            NearestStorable nearest = nearest(compare.operand());
            return isFinite()
                    .and(value.matches(new Condition.Compare(nearest.adjust(compare.comparison()), nearest.value())));
        }
        List<Object> storable = ((Condition.In) condition)
                .values().stream()
                        .map(this::nearest)
                        .filter(nearest -> nearest.side() == 0)
                        .map(NearestStorable::value)
                        .toList();
        return storable.isEmpty() ? Filter.never() : value.matches(new Condition.In(storable));
    }

    /** JSON has no infinity and no NaN, so a custom field that holds one has no number. */
    Filter<Object> isFinite() {
        if (value.type() != ValueType.FLOAT && value.type() != ValueType.DOUBLE) {
            return Filter.always();
        }
        BigDecimal largest = BigDecimal.valueOf(Double.MAX_VALUE);
        return value.matches(new Condition.Compare(Comparison.LTE, inValueClass(largest)))
                .and(value.matches(new Condition.Compare(Comparison.GTE, inValueClass(largest.negate()))));
    }

    /** An operand for a custom field is always a decimal, whatever type the map's values have. */
    private NearestStorable nearest(Object operand) {
        NearestStorable decimal = database.nearest(operand);
        Object held = inValueClass((BigDecimal) decimal.value());
        return new NearestStorable(
                held, decimal.movedTo(new BigDecimal(held.toString())).side());
    }

    private Object inValueClass(BigDecimal number) {
        ValueType<?> type = value.type();
        if (type == ValueType.DOUBLE) {
            return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, number.doubleValue()));
        } else if (type == ValueType.FLOAT) {
            return Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, number.floatValue()));
        } else if (type == ValueType.BIG_INTEGER) {
            return number.toBigInteger();
        } else if (type.kind() == Kind.INTEGER) {
            return number.max(BigDecimal.valueOf(type.minimum()))
                    .min(BigDecimal.valueOf(type.maximum()))
                    .longValue();
        }
        return number;
    }
}
