package dev.filterable.jpa.mappings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Condition;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.InMemory;
import dev.filterable.InvalidFilterException;
import dev.filterable.Kind;
import dev.filterable.ListQuery;
import dev.filterable.Schema;
import dev.filterable.ToMany;
import dev.filterable.Trait;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Root;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Hibernate;

/**
 * Demands that the database answers random queries as {@link InMemory} does on the entities that plain Hibernate loads.
 * The operands are the rows' values, their close neighbours, and the ends of each type's range.
 */
final class RandomComparison {
    /** The queries for each field. A longer search: {@code -Dfilterable.test.queries=2000}. */
    private static final int QUERIES = Integer.getInteger("filterable.test.queries", 10);

    private static final List<Duration> STEPS = List.of(
            Duration.ofNanos(1),
            Duration.ofNanos(1000),
            Duration.ofMillis(1),
            Duration.ofSeconds(1),
            Duration.ofMinutes(20),
            Duration.ofHours(1));

    private static final List<Object> EXTREMES = List.of(
            Instant.MIN,
            Instant.MAX,
            Instant.parse("0001-01-01T00:00:00Z"),
            Instant.parse("1500-03-10T12:00:00Z"),
            Instant.parse("9999-12-31T23:59:59Z"),
            LocalDate.MAX,
            LocalDate.of(1, 1, 1),
            LocalDate.of(1582, 10, 10),
            LocalDate.of(9999, 12, 31),
            LocalTime.MIN,
            LocalTime.MAX,
            YearMonth.of(-1, 1),
            YearMonth.of(10_000, 1),
            Duration.ofSeconds(Long.MIN_VALUE),
            Duration.ofSeconds(Long.MAX_VALUE),
            24L,
            -999_999_999L,
            999_999_999L,
            "",
            "no such value");

    private final Application application;
    private final Random random;
    private final Set<Field<?, ?>> withEqualityAlone = new HashSet<>();
    private final Set<Field<?, ?>> withoutExtremes = new HashSet<>();

    RandomComparison(Application application, long seed) {
        this.application = application;
        this.random = new Random(seed);
    }

    /** Leaves out comparisons, orders and tests on text, which the column refuses. */
    RandomComparison withEqualityAlone(Field<?, ?>... fields) {
        withEqualityAlone.addAll(List.of(fields));
        return this;
    }

    /** Leaves out operands that a converter cannot store, with which a comparison is refused. */
    RandomComparison withoutExtremes(Field<?, ?>... fields) {
        withoutExtremes.addAll(List.of(fields));
        return this;
    }

    <T> void check(Schema<T> schema) {
        List<T> rows = application.with(entityManager -> {
            List<T> all = Application.allRows(schema, entityManager);
            schema.relations()
                    .forEach(items -> all.forEach(row -> Hibernate.initialize(((ToMany<T, ?>) items).related(row))));
            return all;
        });
        List<ListQuery<T>> queries = new ArrayList<>();
        for (Field<T, ?> field : schema.fields()) {
            if (!field.is(Trait.KEY)) {
                Stream.generate(testsOn(field, rows))
                        .limit(QUERIES)
                        .forEach(test -> queries.add(ListQuery.of(schema, test)));
                if (!withEqualityAlone.contains(field) && !field.is(Trait.UNSORTABLE)) {
                    queries.add(ListQuery.of(schema, Filter.always())
                            .withOrder(List.of(random.nextBoolean() ? field.ascending() : field.descending())));
                }
            }
        }
        schema.relations().forEach(items -> addOnItems(schema, (ToMany<T, ?>) items, rows, queries));
        compare(queries, rows);
    }

    private <T, R> void addOnItems(Schema<T> schema, ToMany<T, R> relation, List<T> rows, List<ListQuery<T>> queries) {
        List<R> items = new ArrayList<>();
        rows.forEach(row -> relation.related(row).forEach(items::add));
        Stream.generate(testsOn(relation.target().fields().get(0), items))
                .limit(QUERIES)
                .forEach(test -> queries.add(ListQuery.of(schema, Filter.any(relation, test))));
    }

    private <T> void compare(List<ListQuery<T>> queries, List<T> rows) {
        List<String> faults = new ArrayList<>();
        int telling = 0;
        for (ListQuery<T> query : queries) {
            String expected = Application.keys(InMemory.list(query, rows));
            String found;
            try {
                found = random.nextInt(4) == 0 ? throughCriteria(query) : Application.keys(application.list(query));
            } catch (RuntimeException failure) {
                if (failure instanceof InvalidFilterException
                        && failure.getMessage().contains("portable SQL cannot")) {
                    continue;
                }
                found = String.format(Locale.ROOT, "%.300s", failure).replace('\n', ' ');
            }
            telling += expected.isEmpty() ? 0 : 1;
            if (!found.equals(expected)) {
                faults.add(query + " found [" + found + "], not [" + expected + "]");
            }
        }
        assertThat(String.join("\n", faults.subList(0, Math.min(8, faults.size()))))
                .as("%d of %d queries differ", faults.size(), queries.size())
                .isEmpty();
        assertThat(telling).as("queries that are answered with rows").isGreaterThan(queries.size() / 2);
    }

    /** An application's own statement carries its operands inside, which Hibernate binds in another way. */
    private <T> String throughCriteria(ListQuery<T> query) {
        return application.with(entityManager -> {
            CriteriaQuery<Long> ids = entityManager.getCriteriaBuilder().createQuery(Long.class);
            Root<T> root = ids.from(query.schema().rowType());
            ids.select(root.get("id"))
                    .where(application.jpa.predicate(query, root, ids))
                    .orderBy(application.jpa.order(query, root, ids));
            return entityManager.createQuery(ids).getResultList().stream()
                    .map(String::valueOf)
                    .collect(Collectors.joining(" "));
        });
    }

    private <T> Supplier<Filter<T>> testsOn(Field<T, ?> field, List<T> rows) {
        List<Object> values = rows.stream()
                .map(field::valueOf)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        assertThat(values).as("the values of %s", field).hasSizeGreaterThan(1);
        return () -> {
            Filter<T> test = field.matches(condition(field, () -> operand(field, values)));
            return random.nextInt(4) == 0 ? test.not() : test;
        };
    }

    private Condition condition(Field<?, ?> field, Supplier<Object> operands) {
        boolean equalityAlone =
                withEqualityAlone.contains(field) || !field.type().isSortable() || field.kind() == Kind.ENUM;
        if (equalityAlone || random.nextInt(3) == 0) {
            return new Condition.In(
                    Stream.generate(operands).limit(1 + random.nextInt(3)).toList());
        } else if (field.kind() == Kind.TEXT && random.nextBoolean()) {
            String text = (String) operands.get();
            return new Condition.Text(
                    pick(List.of(Condition.Place.values())),
                    text.substring(random.nextInt(1 + text.length() / 2)),
                    random.nextBoolean());
        }
        return new Condition.Compare(pick(List.of(Condition.Comparison.values())), operands.get());
    }

    private Object operand(Field<?, ?> field, List<Object> values) {
        Object value = pick(values);
        if (field.kind() == Kind.ENUM || random.nextInt(5) < 2) {
            return value;
        } else if (random.nextInt(5) == 0 && !withoutExtremes.contains(field)) {
            return pick(EXTREMES.stream().filter(value.getClass()::isInstance).toList());
        }
        return neighbour(value, random.nextBoolean() ? 1 : -1);
    }

    private Object neighbour(Object value, int direction) {
        Duration step = pick(STEPS).multipliedBy(direction);
        if (value instanceof Instant moment) {
            return moment.plus(step);
        } else if (value instanceof LocalTime time) {
            return time.plus(step);
        } else if (value instanceof Duration duration) {
            return duration.plus(step);
        } else if (value instanceof LocalDate day) {
            return day.plusDays(direction);
        } else if (value instanceof YearMonth month) {
            return month.plusMonths(direction);
        } else if (value instanceof Long number) {
            return number + direction;
        }
        return direction > 0
                ? value.toString().toUpperCase(Locale.ROOT)
                : value.toString().toLowerCase(Locale.ROOT);
    }

    private <V> V pick(List<V> options) {
        return options.get(random.nextInt(options.size()));
    }
}
