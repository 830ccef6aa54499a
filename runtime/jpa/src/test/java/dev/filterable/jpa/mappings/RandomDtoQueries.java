package dev.filterable.jpa.mappings;

import dev.filterable.Condition;
import dev.filterable.Counting;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.Kind;
import dev.filterable.ListQuery;
import dev.filterable.Paging;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.Sort;
import dev.filterable.ToMany;
import dev.filterable.ToOne;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;

/** Makes queries on any schema, with operands from some of its rows. */
record RandomDtoQueries(Random random) {
    <T> ListQuery<T> next(Schema<T> schema, List<T> rows) {
        Filter<T> scope = random.nextInt(5) == 0 ? filter(schema, rows, 1) : Filter.always();
        return ListQuery.of(schema, filter(schema, rows, 3))
                .and(scope)
                .withOrder(Stream.generate(() -> sort(schema))
                        .limit(random.nextInt(3))
                        .toList())
                .withPaging(
                        pick(List.of(Paging.ALL, Paging.of(0, 5), Paging.of(2, 4), new Paging(0, 4, Paging.Mode.LAST))))
                .withCounting(pick(List.of(Counting.values())));
    }

    private <T> Filter<T> filter(Schema<T> schema, List<T> rows, int depth) {
        int choice = depth == 0 ? 0 : random.nextInt(10);
        if (choice == 2) {
            return filter(schema, rows, depth - 1).not();
        } else if (choice == 3) {
            return filter(schema, rows, depth - 1).and(filter(schema, rows, depth - 1));
        } else if (choice == 4 || choice == 5) {
            return filter(schema, rows, depth - 1).or(filter(schema, rows, depth - 1));
        } else if (choice == 6 && schema.treeParent() != null) {
            return Filter.under(schema.treeParent(), filter(schema, rows, depth - 1));
        } else if (choice >= 6 && !schema.relations().isEmpty()) {
            return related(pick(schema.relations()), rows, depth);
        }
        Field<T, ?> field = pick(schema.fields());
        Filter<T> test = field.matches(condition(field, rows));
        return random.nextInt(3) == 0 ? test.not() : test;
    }

    private <T, R> Filter<T> related(Relation<T, R> relation, List<T> rows, int depth) {
        List<R> related = new ArrayList<>();
        for (T row : rows) {
            if (relation instanceof ToMany<T, R> toMany) {
                toMany.related(row).forEach(related::add);
            } else {
                Stream.ofNullable(((ToOne<T, R>) relation).related(row)).forEach(related::add);
            }
        }
        Filter<R> inner = random.nextInt(5) == 0 ? Filter.always() : filter(relation.target(), related, depth - 1);
        Filter<T> any = Filter.any(relation, inner);
        return random.nextInt(3) == 0 ? any.not() : any;
    }

    private <T> Condition condition(Field<T, ?> field, List<T> rows) {
        List<Object> values =
                rows.stream().map(field::valueOf).filter(Objects::nonNull).toList();
        int choice = values.isEmpty() ? 0 : random.nextInt(5);
        if (choice == 0) {
            return new Condition.IsNull();
        } else if (choice == 1 && field.kind() != Kind.ENUM) {
            return new Condition.Compare(pick(List.of(Condition.Comparison.values())), pick(values));
        } else if (choice == 2 && field.kind() == Kind.TEXT) {
            return new Condition.Text(Condition.Place.END, pick(List.of("e", "A", "")), random.nextBoolean());
        }
        return new Condition.In(List.of(pick(values), pick(values)));
    }

    private <T> Sort<T> sort(Schema<T> schema) {
        if (!schema.relations().isEmpty()
                && random.nextBoolean()
                && pick(schema.relations()) instanceof ToOne<T, ?> toOne) {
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
