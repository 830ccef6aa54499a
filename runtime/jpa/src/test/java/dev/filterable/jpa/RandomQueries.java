package dev.filterable.jpa;

import dev.filterable.Counting;
import dev.filterable.CustomField;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.Kind;
import dev.filterable.ListQuery;
import dev.filterable.Paging;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.Sort;
import dev.filterable.ToOne;
import dev.filterable.jpa.model.Rows;
import dev.filterable.jpa.model.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Makes filter trees, orders and pages on any schema. */
public final class RandomQueries {
    private final Random random;
    private final RandomConditions conditions;
    private final Set<Field<?, ?>> leftOut;

    public RandomQueries(Random random, Rows rows, Set<Field<?, ?>> leftOut) {
        this.random = random;
        this.conditions = new RandomConditions(random, rows);
        this.leftOut = leftOut;
    }

    public <T> ListQuery<T> query(Schema<T> schema, int depth) {
        List<Sort<T>> order = new ArrayList<>();
        for (int keys = random.nextInt(3); keys > 0; keys--) {
            order.add(sort(schema));
        }
        return ListQuery.of(schema, filter(schema, depth))
                .withOrder(order)
                .withPaging(paging())
                .withCounting(Values.pick(random, List.of(Counting.values())));
    }

    public <T> Filter<T> test(Field<T, ?> field) {
        Filter<T> test = field.matches(conditions.on(field));
        return random.nextBoolean() ? test : test.not();
    }

    private <T> Filter<T> filter(Schema<T> schema, int depth) {
        int choice = depth == 0 ? 0 : random.nextInt(10);
        ToOne<T, T> parent = schema.treeParent();
        if (choice <= 1 && depth > 0 && parent != null) {
            return Filter.under(parent, filter(schema, depth - 1));
        } else if (choice == 2) {
            return filter(schema, depth - 1).not();
        } else if (choice == 3 || choice == 4 || choice == 5) {
            List<Filter<T>> operands = Stream.generate(() -> filter(schema, depth - 1))
                    .limit(2 + random.nextInt(2))
                    .toList();
            return choice == 3 ? Filter.allOf(operands) : Filter.anyOf(operands);
        } else if (choice > 5 && !schema.relations().isEmpty()) {
            return related(Values.pick(random, schema.relations()), depth);
        }
        return test(Values.pick(random, fields(schema)));
    }

    private <T, R> Filter<T> related(Relation<T, R> relation, int depth) {
        Filter<T> any =
                Filter.any(relation, random.nextInt(6) == 0 ? Filter.always() : filter(relation.target(), depth - 1));
        return random.nextInt(3) == 0 ? any.not() : any;
    }

    private <T> Sort<T> sort(Schema<T> schema) {
        if (random.nextInt(3) == 0
                && !schema.relations().isEmpty()
                && Values.pick(random, schema.relations()) instanceof ToOne<T, ?> toOne) {
            return through(toOne);
        }
        Field<T, ?> field = Values.pick(
                random,
                fields(schema).stream().filter(RandomConditions::isOrdered).toList());
        if (field.kind() == Kind.JSON) {
            CustomField key = CustomField.of(
                    Values.pick(random, Values.KEYS), Values.pick(random, List.of(CustomField.Type.values())));
            return new Sort<>(List.of(), field, random.nextBoolean(), Sort.Basis.VALUE, key);
        }
        boolean byText = (field.kind() == Kind.ADDRESS || field.kind() == Kind.NETWORK) && random.nextBoolean();
        return new Sort<>(List.of(), field, random.nextBoolean(), byText ? Sort.Basis.TEXT : Sort.Basis.VALUE);
    }

    private <T, R> Sort<T> through(ToOne<T, R> relation) {
        return relation.by(sort(relation.target()));
    }

    private Paging paging() {
        return switch (random.nextInt(4)) {
            case 0 -> Paging.of(random.nextInt(20), 1 + random.nextInt(10));
            case 1 -> new Paging(0, 1 + random.nextInt(10), Paging.Mode.LAST);
            default -> Paging.ALL;
        };
    }

    <T> List<Field<T, ?>> fields(Schema<T> schema) {
        return schema.fields().stream()
                .filter(field -> !leftOut.contains(field))
                .toList();
    }
}
