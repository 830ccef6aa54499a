package dev.filterable;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Turns a filter into a test of rows in memory, doing all that it can before the first row. */
final class RowPredicates {
    /** Bounds the memory of one pass, at some 20 MB. */
    private static final int MOST_REMEMBERED = 1_000_000;

    private int answersLeftToRemember;

    private RowPredicates(int answersToRemember) {
        this.answersLeftToRemember = answersToRemember;
    }

    /** Returns a test that holds no state, for any thread and for rows that change. */
    static <T> Predicate<T> reusable(Filter<T> filter) {
        return new RowPredicates(0).of(filter);
    }

    /** Returns a test for one pass by one thread, which may remember what it found out about related rows. */
    static <T> Predicate<T> forOnePass(Filter<T> filter) {
        return new RowPredicates(MOST_REMEMBERED).of(filter);
    }

    private <T> Predicate<T> of(Filter<T> filter) {
        return filter.accept(new Translation<>());
    }

    private final class Translation<T> implements FilterVisitor<T, Predicate<T>> {
        @Override
        public Predicate<T> visitConstant(Filter.Constant<T> constant) {
            boolean value = constant.value();
            return row -> value;
        }

        @Override
        public Predicate<T> visitAnd(Filter.And<T> and) {
            return allHold(translate(and.operands()));
        }

        @Override
        public Predicate<T> visitOr(Filter.Or<T> or) {
            return oneHolds(translate(or.operands()));
        }

        @Override
        public Predicate<T> visitNot(Filter.Not<T> not) {
            return of(not.operand()).negate();
        }

        @Override
        public Predicate<T> visitTest(Filter.Test<T> test) {
            return test(test.field(), test.condition());
        }

        @Override
        public <U> Predicate<T> visitAny(Filter.Any<T, U> any) {
            return any(any);
        }

        @Override
        public Predicate<T> visitUnder(Filter.Under<T> under) {
            return under(under.parent(), of(under.roots()));
        }

        private List<Predicate<T>> translate(List<Filter<T>> operands) {
            return operands.stream().map(operand -> operand.accept(this)).toList();
        }
    }

    private static <T> Predicate<T> allHold(List<Predicate<T>> tests) {
        return row -> {
            for (int i = 0; i < tests.size(); i++) {
                if (!tests.get(i).test(row)) {
                    return false;
                }
            }
            return true;
        };
    }

    private static <T> Predicate<T> oneHolds(List<Predicate<T>> tests) {
        return row -> {
            for (int i = 0; i < tests.size(); i++) {
                if (tests.get(i).test(row)) {
                    return true;
                }
            }
            return false;
        };
    }

    private static <T, V> Predicate<T> test(Field<T, V> field, Condition condition) {
        LongPredicate onLong = field.type().isConverted() ? null : longTest(condition);
        if (onLong != null) {
            ToLongFunction<T> primitive = field.longAccessor();
            return primitive != null ? row -> onLong.test(primitive.applyAsLong(row)) : onObject(field, onLong);
        }
        Predicate<@Nullable Object> onValue = condition.matcher();
        return row -> onValue.test(field.valueOf(row));
    }

    /** Most whole numbers need no conversion, but a {@code Year} is not a {@code Number}. */
    private static <T, V> Predicate<T> onObject(Field<T, V> field, LongPredicate onLong) {
        Function<T, @Nullable V> accessor = field.accessor();
        return row -> {
            V value = accessor.apply(row);
            if (value instanceof Number number) {
                return onLong.test(number.longValue());
            }
            return value != null && onLong.test((Long) field.type().toValue(value));
        };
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

    private <T, R> Predicate<T> any(Filter.Any<T, R> any) {
        Predicate<R> onRelated =
                answersLeftToRemember > 0 && FanOut.of(any.filter()) ? remembering(of(any.filter())) : of(any.filter());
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

    /** Without this, a path that goes to and fro, such as site.devices.site.devices, multiplies the work at each turn. */
    private <R> Predicate<R> remembering(Predicate<R> test) {
        IdentityHashMap<R, Boolean> answers = new IdentityHashMap<>();
        return row -> {
            Boolean known = answers.get(row);
            if (known != null) {
                return known;
            }
            boolean answer = test.test(row);
            if (answersLeftToRemember > 0) {
                answersLeftToRemember--;
                answers.put(row, answer);
            }
            return answer;
        };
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
