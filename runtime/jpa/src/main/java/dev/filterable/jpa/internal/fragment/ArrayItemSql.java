package dev.filterable.jpa.internal.fragment;

import dev.filterable.Condition;
import dev.filterable.Kind;
import dev.filterable.ValueType;
import dev.filterable.jpa.internal.mapping.ArrayColumn;
import dev.filterable.jpa.internal.sql.ArrayFormat;
import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.DatabaseRefusal;
import dev.filterable.jpa.internal.sql.NearestStorable;
import dev.filterable.jpa.internal.sql.Sql;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The tests on one item of an array column. The item is never null. */
public record ArrayItemSql(Database database, ArrayColumn array, ValueType<?> type, Sql item) implements ScalarSql {
    private static final Set<ValueType<?>> WHOLE_NUMBERS =
            Set.of(ValueType.BYTE, ValueType.SHORT, ValueType.INT, ValueType.LONG, ValueType.BIG_INTEGER);

    /** Every JSON library writes these in the same way, as it does whole numbers. */
    private static final Set<ValueType<?>> IN_ANY_JSON =
            Set.of(ValueType.STRING, ValueType.BOOLEAN, ValueType.BIG_DECIMAL, ValueType.UUID);

    private static final Set<ValueType<?>> AS_HIBERNATE_STORES_THEM =
            Set.of(ValueType.FLOAT, ValueType.DOUBLE, ValueType.LOCAL_DATE);

    public Sql test(Condition condition) {
        boolean isPlainEnum = type.kind() == Kind.ENUM && !type.isConverted();
        boolean isKnown = WHOLE_NUMBERS.contains(type)
                || IN_ANY_JSON.contains(type)
                || (array.item() != null && (isPlainEnum || AS_HIBERNATE_STORES_THEM.contains(type)));
        if (!isKnown) {
            throw DatabaseRefusal.unsupported(
                    "SQL cannot compare items of this type inside one column. Map it as an @ElementCollection");
        }
        return condition.accept(this);
    }

    @Override
    public Sql visitIsNull(Condition.IsNull isNull) {
        return TextSql.FALSE;
    }

    @Override
    public Sql visitIn(Condition.In in) {
        return switch (type.kind()) {
            case TEXT -> text().test(in);
            case ENUM -> textIn(in, choice -> array.textOf((Enum<?>) type.toJava(choice)));
            case UUID -> textIn(in, Object::toString);
            case BOOLEAN -> onBoolean(in);
            default -> valueIn(in.values());
        };
    }

    @Override
    public Sql visitCompare(Condition.Compare compare) {
        return switch (type.kind()) {
            case TEXT, UUID ->
                text().test(new Condition.Compare(
                        compare.comparison(), compare.operand().toString()));
            case BOOLEAN -> onBoolean(compare);
            default -> {
                NearestStorable nearest = database.nearest(compare.operand());
                yield Sql.comparing(value(), nearest.adjust(compare.comparison()), operand(nearest.value()));
            }
        };
    }

    @Override
    public Sql visitText(Condition.Text text) {
        return text().test(text);
    }

    @Override
    public Sql visitWildcard(Condition.Wildcard wildcard) {
        return text().test(wildcard);
    }

    @Override
    public Sql visitRegex(Condition.Regex regex) {
        return text().test(regex);
    }

    @Override
    public Sql visitAsText(Condition.AsText asText) {
        return TextSql.computed(database, database.asText(value())).test(asText.condition());
    }

    private TextSql text() {
        return TextSql.computed(database, database.asDriverText(item));
    }

    private Sql textIn(Condition.In in, Function<Object, String> asText) {
        return text().in(in.values().stream().map(asText).toList());
    }

    /** Databases spell a boolean as a word in either case, or as a digit. */
    private Sql onBoolean(Condition condition) {
        List<String> spellings = Stream.of(false, true)
                .filter(condition.matcher())
                .flatMap(value -> value ? Stream.of("true", "TRUE", "1") : Stream.of("false", "FALSE", "0"))
                .toList();
        return TextSql.computed(database, database.asText(item)).in(spellings);
    }

    private Sql valueIn(List<Object> operands) {
        List<Sql> storable = operands.stream()
                .map(database::nearest)
                .filter(nearest -> nearest.side() == 0)
                .map(nearest -> operand(nearest.value()))
                .toList();
        return storable.isEmpty() ? TextSql.FALSE : Sql.of("? in (?)", value(), Sql.joined(", ", storable));
    }

    /** Returns the item as a number or a date. */
    private Sql value() {
        if (isFloatingPoint()) {
            return inJavasPrecision().apply(item);
        } else if (array.format() == ArrayFormat.NATIVE) {
            return item;
        } else if (type.kind() == Kind.DATE) {
            return Sql.of("cast(? as date)", item);
        }
        return Sql.of(type.kind() == Kind.INTEGER ? "cast(? as decimal(65, 0))" : "cast(? as decimal(65, 30))", item);
    }

    /** As a double, the largest float is written with all of its digits, and so stays within the range. */
    private Sql operand(Object value) {
        if (type.kind() == Kind.DATE) {
            // Bound as a java.sql.Date, a day before 1582 would be Julian, which the items of an array are not.
            // PostgreSQL would take the plus sign before a long year for a time zone.
            return Sql.of("cast(? as date)", value.toString().replace("+", ""));
        }
        return isFloatingPoint()
                ? inJavasPrecision().apply(Sql.of("?", ((Number) value).doubleValue()))
                : Sql.of("?", value);
    }

    private boolean isFloatingPoint() {
        return type == ValueType.FLOAT || type == ValueType.DOUBLE;
    }

    private UnaryOperator<Sql> inJavasPrecision() {
        return type == ValueType.FLOAT ? database::asFloat : database::asDouble;
    }
}
