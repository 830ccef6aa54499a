package dev.filterable.internal.term;

import dev.filterable.Condition;
import dev.filterable.Filter;
import dev.filterable.Relation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Joins alternatives compactly: a thousand equalities on a field become one list, and one relation is followed once. */
public final class Alternatives {
    private Alternatives() {}

    public static <T> Filter<T> anyOf(List<Filter<T>> filters) {
        Filter<T> joined = Filter.anyOf(filters);
        if (!(joined instanceof Filter.Or<T> or)) {
            return joined;
        }
        Map<Object, List<Filter<T>>> alike = new LinkedHashMap<>();
        for (Filter<T> operand : or.operands()) {
            alike.computeIfAbsent(mergeKey(operand), unused -> new ArrayList<>())
                    .add(operand);
        }
        if (alike.size() == or.operands().size()) {
            return joined;
        }
        return Filter.anyOf(alike.values().stream().map(Alternatives::merged).toList());
    }

    private static Object mergeKey(Filter<?> filter) {
        if (filter instanceof Filter.Test<?> test && test.condition() instanceof Condition.In) {
            return test.field();
        }
        return filter instanceof Filter.Any<?, ?> any ? any.relation() : new Object();
    }

    private static <T> Filter<T> merged(List<Filter<T>> alike) {
        if (alike.size() == 1) {
            return alike.get(0);
        }
        if (alike.get(0) instanceof Filter.Any<T, ?> any) {
            return throughOne(any.relation(), alike);
        }
        List<Object> values = new ArrayList<>();
        for (Filter<T> filter : alike) {
            values.addAll(((Condition.In) ((Filter.Test<T>) filter).condition()).values());
        }
        return ((Filter.Test<T>) alike.get(0)).field().matches(new Condition.In(values));
    }

    @SuppressWarnings("unchecked") // They were grouped by this relation.
    private static <T, R> Filter<T> throughOne(Relation<T, R> relation, List<Filter<T>> alike) {
        return Filter.any(
                relation,
                anyOf(alike.stream()
                        .map(any -> ((Filter.Any<T, R>) any).filter())
                        .toList()));
    }
}
