package dev.filterable;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Merges the operands of an OR that test the same member, for dialects and back ends. {@code id = 1 or id = 2} becomes
 * {@code id in (1, 2)}, and alternatives that follow one relation or one tree follow it once. The rows stay the same.
 */
@Experimental
public final class Alternatives {
    private Alternatives() {}

    /** As {@link Filter#anyOf}, with the alternatives merged. */
    public static <T> Filter<T> anyOf(List<Filter<T>> filters) {
        Filter<T> joined = Filter.anyOf(filters);
        if (!(joined instanceof Filter.Or<T> or)) {
            return joined;
        }
        List<Filter<T>> merged = merge(or.operands());
        return merged.size() == or.operands().size() ? joined : Filter.anyOf(merged);
    }

    /** Returns the operands of an OR, merged. A merged operand takes the place of the first one that went into it. */
    public static <T> List<Filter<T>> merge(List<Filter<T>> operands) {
        MergeKeys<T> keys = new MergeKeys<>();
        Map<Object, List<Filter<T>>> groups = new LinkedHashMap<>();
        for (Filter<T> operand : operands) {
            groups.computeIfAbsent(operand.accept(keys), unused -> new ArrayList<>())
                    .add(operand);
        }
        if (groups.size() == operands.size()) {
            return operands;
        }
        List<Filter<T>> merged = new ArrayList<>(groups.size());
        for (List<Filter<T>> group : groups.values()) {
            Filter<T> first = group.get(0);
            merged.add(group.size() == 1 ? first : first.accept(new Merger<>(group)));
        }
        return merged;
    }

    /** Gives equal keys to the operands that can be merged, and a new object to each of the others. */
    private static final class MergeKeys<T> implements FilterVisitor<T, Object> {
        @Override
        public Object visitConstant(Filter.Constant<T> constant) {
            return new Object();
        }

        @Override
        public Object visitAnd(Filter.And<T> and) {
            return new Object();
        }

        @Override
        public Object visitOr(Filter.Or<T> or) {
            return new Object();
        }

        @Override
        public Object visitNot(Filter.Not<T> not) {
            return new Object();
        }

        @Override
        public Object visitTest(Filter.Test<T> test) {
            return test.condition() instanceof Condition.In ? test.field() : new Object();
        }

        @Override
        public <U> Object visitAny(Filter.Any<T, U> any) {
            return any.relation();
        }

        @Override
        public Object visitUnder(Filter.Under<T> under) {
            // The list keeps a tree apart from a filter on the parent itself.
            return List.of(under.parent());
        }
    }

    /** Merges operands with one key, which are therefore of the same kind as the first one, which it visits. */
    private record Merger<T>(List<Filter<T>> group) implements FilterVisitor<T, Filter<T>> {
        @Override
        public Filter<T> visitConstant(Filter.Constant<T> constant) {
            return Filter.anyOf(group);
        }

        @Override
        public Filter<T> visitAnd(Filter.And<T> and) {
            return Filter.anyOf(group);
        }

        @Override
        public Filter<T> visitOr(Filter.Or<T> or) {
            return Filter.anyOf(group);
        }

        @Override
        public Filter<T> visitNot(Filter.Not<T> not) {
            return Filter.anyOf(group);
        }

        @Override
        public Filter<T> visitTest(Filter.Test<T> test) {
            List<Object> values = new ArrayList<>();
            for (Filter<T> operand : group) {
                values.addAll(((Condition.In) ((Filter.Test<T>) operand).condition()).values());
            }
            return new Filter.Test<>(test.field(), new Condition.In(values));
        }

        @Override
        public <U> Filter<T> visitAny(Filter.Any<T, U> any) {
            @SuppressWarnings("unchecked") // They all follow this relation.
            List<Filter<U>> related = group.stream()
                    .map(operand -> ((Filter.Any<T, U>) operand).filter())
                    .toList();
            return Filter.any(any.relation(), anyOf(related));
        }

        @Override
        public Filter<T> visitUnder(Filter.Under<T> under) {
            List<Filter<T>> roots = group.stream()
                    .map(operand -> ((Filter.Under<T>) operand).roots())
                    .toList();
            return Filter.under(under.parent(), anyOf(roots));
        }
    }
}
