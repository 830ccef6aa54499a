package dev.filterable;

import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Turns a filter into a test of rows in memory, doing all that it can before the first row. */
final class RowPredicates {
    private RowPredicates() {}

    static <T> Predicate<T> of(Filter<T> filter) {
        if (filter instanceof Filter.Test<T> test) {
            return test(test.field(), test.condition());
        } else if (filter instanceof Filter.And<T> and) {
            return junction(and.operands(), false);
        } else if (filter instanceof Filter.Or<T> or) {
            return junction(or.operands(), true);
        } else if (filter instanceof Filter.Not<T> not) {
            return of(not.operand()).negate();
        } else if (filter instanceof Filter.Any<T, ?> any) {
            return any(any);
        } else if (filter instanceof Filter.Under<T> under) {
            return under(under.parent(), of(under.roots()));
        }
        boolean value = ((Filter.Constant<T>) filter).value();
        return row -> value;
    }

    /** The first operand that gives the deciding answer settles the whole. */
    private static <T> Predicate<T> junction(List<Filter<T>> operands, boolean deciding) {
        List<Predicate<T>> tests = operands.stream().map(RowPredicates::of).toList();
        return row -> {
            for (int i = 0; i < tests.size(); i++) {
                if (tests.get(i).test(row) == deciding) {
                    return deciding;
                }
            }
            return !deciding;
        };
    }

    private static <T, V> Predicate<T> test(Field<T, V> field, Condition condition) {
        LongPredicate onLong = field.type().isConverted() ? null : longTest(condition);
        if (onLong != null) {
            ToLongFunction<T> primitive = field.longAccessor();
            Function<T, @Nullable V> boxed = field.accessor();
            return primitive != null
                    ? row -> onLong.test(primitive.applyAsLong(row))
                    : row -> boxed.apply(row) instanceof Number number && onLong.test(number.longValue());
        }
        Predicate<@Nullable Object> onValue = condition.matcher();
        return row -> onValue.test(field.valueOf(row));
    }

    /** Returns the condition as a test that needs no boxing, if it is one on whole numbers. */
    private static @Nullable LongPredicate longTest(Condition condition) {
        if (condition instanceof Condition.Compare compare && compare.operand() instanceof Long boxed) {
            long operand = boxed;
            return switch (compare.comparison()) {
                case GT -> value -> value > operand;
                case GTE -> value -> value >= operand;
                case LT -> value -> value < operand;
                case LTE -> value -> value <= operand;
            };
        }
        if (condition instanceof Condition.In in && in.values().get(0) instanceof Long) {
            long[] sorted =
                    in.values().stream().mapToLong(Long.class::cast).sorted().toArray();
            long only = sorted[0];
            return sorted.length == 1 ? value -> value == only : value -> Arrays.binarySearch(sorted, value) >= 0;
        }
        return null;
    }

    private static <T, R> Predicate<T> any(Filter.Any<T, R> any) {
        Predicate<R> onRelated = of(any.filter());
        if (any.relation() instanceof ToOne<T, R> toOne) {
            Function<T, @Nullable R> accessor = toOne.accessor();
            return row -> {
                R related = accessor.apply(row);
                return related != null && onRelated.test(related);
            };
        }
        ToMany<T, R> toMany = (ToMany<T, R>) any.relation();
        return row -> anyMatch(toMany.related(row), onRelated);
    }

    private static <R> boolean anyMatch(Iterable<? extends R> rows, Predicate<R> test) {
        if (rows instanceof List<? extends R> list && rows instanceof RandomAccess) {
            for (int i = 0; i < list.size(); i++) {
                R row = list.get(i);
                if (row != null && test.test(row)) {
                    return true;
                }
            }
            return false;
        }
        for (R row : rows) {
            if (row != null && test.test(row)) {
                return true;
            }
        }
        return false;
    }

    /** Walks up the tree. A marker that jumps ahead at each power of two ends the walk if the parents form a ring. */
    private static <T> Predicate<T> under(ToOne<T, T> parent, Predicate<T> isRoot) {
        return row -> {
            T marker = row;
            T current = row;
            for (long steps = 1; !isRoot.test(current); steps++) {
                current = parent.related(current);
                if (current == null || current == marker) {
                    return false;
                }
                if (Long.bitCount(steps) == 1) {
                    marker = current;
                }
            }
            return true;
        };
    }
}
