package dev.filterable.jpa.mappings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Condition;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.InMemory;
import dev.filterable.InvalidFilterException;
import dev.filterable.Kind;
import dev.filterable.ListQuery;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.Sort;
import dev.filterable.ToMany;
import dev.filterable.ToOne;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Demands that the database finds what {@link InMemory} finds among the entities as plain Hibernate loads them. It tries
 * each test on each field, with the values that the rows show, through relations too.
 */
final class Oracle {
    private final Application application;
    private final Map<Field<?, ?>, List<Object>> furtherOperands = new HashMap<>();
    private final Set<Field<?, ?>> mayBeRefused = new HashSet<>();
    private final Set<Field<?, ?>> unordered = new HashSet<>();
    private int depth = 1;

    Oracle(Application application) {
        this.application = application;
    }

    /** Also tries values that no row shows. */
    Oracle trying(Field<?, ?> field, Object... operands) {
        furtherOperands.put(field, List.of(operands));
        return this;
    }

    /** Accepts a refusal for any test on these fields but equality. */
    Oracle withEqualityAlone(Field<?, ?>... fields) {
        mayBeRefused.addAll(List.of(fields));
        return this;
    }

    Oracle withoutOrderBy(Field<?, ?> field) {
        unordered.add(field);
        return this;
    }

    Oracle throughRelations(int most) {
        depth = most;
        return this;
    }

    private record Probe<T>(Filter<T> filter, List<Sort<T>> order, boolean refusable) {}

    <T> void check(Schema<T> schema) {
        Map<Probe<T>, String> expected = application.with(entityManager -> {
            List<T> rows = Application.allRows(schema, entityManager);
            assertThat(rows).hasSizeGreaterThan(1);
            Map<Probe<T>, String> answers = new LinkedHashMap<>();
            for (Probe<T> probe : probes(schema, rows, depth)) {
                answers.put(probe, Application.keys(InMemory.list(queryOf(schema, probe), rows)));
            }
            return answers;
        });
        List<String> wrong = new ArrayList<>();
        expected.forEach((probe, keys) -> {
            ListQuery<T> query = queryOf(schema, probe);
            try {
                String found = Application.keys(application.list(query));
                if (!found.equals(keys)) {
                    wrong.add(query + " found [" + found + "], not [" + keys + "]");
                }
            } catch (RuntimeException | AssertionError failure) {
                if (!(probe.refusable && failure instanceof InvalidFilterException)) {
                    wrong.add(String.format("%s threw %.400s", query, failure));
                }
            }
        });
        assertThat(String.join("\n", wrong.subList(0, Math.min(8, wrong.size()))))
                .as("%d of %d queries differ", wrong.size(), expected.size())
                .isEmpty();
        new RenderingOracle(application).check(schema);
    }

    private static <T> ListQuery<T> queryOf(Schema<T> schema, Probe<T> probe) {
        return ListQuery.of(schema, probe.filter).withOrder(probe.order);
    }

    private <T> List<Probe<T>> probes(Schema<T> schema, List<T> rows, int relationsLeft) {
        List<Probe<T>> probes = new ArrayList<>();
        for (Field<T, ?> field : schema.fields()) {
            boolean refusable = mayBeRefused.contains(field);
            for (Condition condition : conditions(field, rows, depth - relationsLeft < 2)) {
                boolean isEquality = condition instanceof Condition.In || condition instanceof Condition.IsNull;
                probes.add(new Probe<>(field.matches(condition), List.of(), refusable && !isEquality));
                probes.add(new Probe<>(field.matches(condition).not(), List.of(), refusable && !isEquality));
            }
            if (!unordered.contains(field)) {
                probes.add(new Probe<>(Filter.always(), List.of(field.ascending()), refusable));
                probes.add(new Probe<>(Filter.always(), List.of(field.descending()), refusable));
            }
        }
        for (Relation<T, ?> relation : relationsLeft > 0 ? schema.relations() : List.<Relation<T, ?>>of()) {
            addThrough(relation, rows, relationsLeft - 1, probes);
        }
        return probes;
    }

    private <T, R> void addThrough(Relation<T, R> relation, List<T> rows, int relationsLeft, List<Probe<T>> probes) {
        List<R> related = new ArrayList<>();
        for (T row : rows) {
            if (relation instanceof ToMany<T, R> toMany) {
                toMany.related(row).forEach(related::add);
            } else {
                related.add(((ToOne<T, R>) relation).related(row));
            }
        }
        related.removeIf(Objects::isNull);
        probes.add(new Probe<>(Filter.any(relation, Filter.<R>always()).not(), List.of(), false));
        for (Probe<R> inner : probes(relation.target(), related, relationsLeft)) {
            if (inner.order.isEmpty()) {
                probes.add(new Probe<>(Filter.any(relation, inner.filter), List.of(), inner.refusable));
            } else if (relation instanceof ToOne<T, R> toOne) {
                probes.add(new Probe<>(Filter.always(), List.of(toOne.by(inner.order.get(0))), inner.refusable));
            }
        }
    }

    private <T> List<Condition> conditions(Field<T, ?> field, List<T> rows, boolean thorough) {
        Set<Object> operands = new LinkedHashSet<>();
        rows.stream().map(field::valueOf).filter(Objects::nonNull).forEach(operands::add);
        operands.addAll(furtherOperands.getOrDefault(field, List.of()));
        List<Condition> conditions = new ArrayList<>(List.of(new Condition.IsNull()));
        if (!thorough || field.name().equals("id")) {
            operands.stream().limit(1).forEach(operand -> conditions.add(new Condition.In(List.of(operand))));
            return conditions;
        } else if (!operands.isEmpty()) {
            conditions.add(new Condition.In(List.copyOf(operands)));
        }
        for (Object operand : operands) {
            conditions.add(new Condition.In(List.of(operand)));
            if (field.kind() != Kind.ENUM) {
                conditions.add(new Condition.Compare(Condition.Comparison.GT, operand));
                conditions.add(new Condition.Compare(Condition.Comparison.GTE, operand));
            }
            String text = operand.toString();
            Condition endsAlike = new Condition.Text(Condition.Place.END, text.substring(text.length() / 2), false);
            if (field.kind() == Kind.TEXT) {
                conditions.add(endsAlike);
                conditions.add(new Condition.Text(Condition.Place.WHOLE, text, true));
            } else if (field.kind() == Kind.INTEGER) {
                conditions.add(new Condition.AsText(Condition.TextForm.WHOLE, endsAlike));
            }
        }
        return conditions;
    }
}
