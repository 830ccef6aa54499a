package dev.filterable.jpa.mappings;

import dev.filterable.Condition;
import dev.filterable.Dialect;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.Kind;
import dev.filterable.ListQuery;
import dev.filterable.Paging;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.Sort;
import dev.filterable.ToOne;
import dev.filterable.UnwritableQueryException;
import dev.filterable.rest.Queries;
import java.util.List;
import java.util.Random;

/** Makes requests in all five dialects for the model of {@link HiddenRows}, whose items are named "item" and their id. */
record RandomRequests(Random random, int highestId) {
    record Request(Schema<?> schema, Dialect dialect, String rawQuery) {}

    <T> Request next(Schema<T> schema, Dialect dialect) {
        while (true) {
            ListQuery<T> query = ListQuery.of(schema, filter(schema, 3))
                    .withOrder(random.nextBoolean() ? List.of(sort(schema)) : List.of())
                    .withPaging(Paging.of(0, pick(List.of(2, 50))));
            try {
                return new Request(schema, dialect, Queries.write(dialect, query) + rendering(schema, dialect));
            } catch (UnwritableQueryException notInThisDialect) {
                // Another is drawn.
            }
        }
    }

    private String rendering(Schema<?> schema, Dialect dialect) {
        return switch (dialect) {
            case MANAGEIQ ->
                "&expand=resources&attributes=" + pick(schema.relations()) + "," + pick(schema.relations());
            case CONCRETE -> "&c_resp_nested=" + random.nextBoolean();
            case NAUTOBOT -> "&depth=" + pick(List.of("", "0", "1", "2", "10"));
            default -> "";
        };
    }

    private <T> Filter<T> filter(Schema<T> schema, int depth) {
        int choice = depth == 0 ? 0 : random.nextInt(10);
        return switch (choice) {
            case 0, 1 -> test(pick(schema.fields()));
            case 2 -> filter(schema, depth - 1).not();
            case 3 -> filter(schema, depth - 1).or(filter(schema, depth - 1));
            case 4 ->
                schema.treeParent() == null
                        ? Filter.always()
                        : Filter.under(schema.treeParent(), test(pick(schema.fields())));
            default -> related(pick(schema.relations()), depth);
        };
    }

    private <T, R> Filter<T> related(Relation<T, R> relation, int depth) {
        Filter<T> any =
                Filter.any(relation, random.nextInt(4) == 0 ? Filter.always() : filter(relation.target(), depth - 1));
        return random.nextInt(3) == 0 ? any.not() : any;
    }

    private <T> Filter<T> test(Field<T, ?> field) {
        long id = 1L + random.nextInt(highestId);
        if (field.kind() == Kind.TEXT) {
            return field.matches(new Condition.In(List.of("item" + id)));
        }
        return field.matches(
                random.nextBoolean()
                        ? new Condition.In(List.of(id))
                        : new Condition.Compare(Condition.Comparison.GT, id));
    }

    private <T> Sort<T> sort(Schema<T> schema) {
        if (random.nextInt(3) > 0 && pick(schema.relations()) instanceof ToOne<T, ?> toOne) {
            return through(toOne);
        }
        Field<T, ?> field = pick(schema.fields());
        return random.nextBoolean() ? field.ascending() : field.descending();
    }

    private <T, R> Sort<T> through(ToOne<T, R> relation) {
        return relation.by(sort(relation.target()));
    }

    private <V> V pick(List<V> values) {
        return values.get(random.nextInt(values.size()));
    }
}
