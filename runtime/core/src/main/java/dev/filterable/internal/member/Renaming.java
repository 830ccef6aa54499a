package dev.filterable.internal.member;

import dev.filterable.Filter;
import dev.filterable.FilterVisitor;
import dev.filterable.ListQuery;
import dev.filterable.Naming;
import dev.filterable.RelationRead;
import dev.filterable.Sort;
import dev.filterable.ToOne;
import java.util.List;
import java.util.Objects;

/**
 * Moves the parts of a query between the {@linkplain dev.filterable.Schema#withNaming views} of a schema. Dialects work
 * on the view that the settings choose, while applications and back ends only ever meet the declared members.
 */
public final class Renaming {
    private Renaming() {}

    /** Returns a query that a parser has just read, made of the declared members. */
    public static <T> ListQuery<T> declared(ListQuery<T> parsed) {
        if (parsed.schema().naming() == Naming.DIALECT) {
            return parsed;
        }
        return ListQuery.from(
                Objects.requireNonNull(parsed.source()),
                parsed.schema().withNaming(Naming.DIALECT),
                filter(parsed.filter(), Naming.DIALECT),
                order(parsed.order(), Naming.DIALECT),
                parsed.paging(),
                parsed.counting());
    }

    /** Returns what a writer reads of a query, made of the members that a server with this naming knows. */
    public static <T> ListQuery<T> forWriting(ListQuery<T> query, Naming naming) {
        if (query.schema().naming() == naming) {
            return query;
        }
        return ListQuery.of(query.schema().withNaming(naming), filter(query.filter(), naming))
                .withOrder(order(query.order(), naming))
                .withPaging(query.paging())
                .withCounting(query.counting());
    }

    public static List<RelationRead> declared(List<RelationRead> reads) {
        return reads.stream()
                .map(read -> new RelationRead(
                        read.relation().withNaming(Naming.DIALECT), read.keyOnly(), declared(read.onward())))
                .toList();
    }

    public static <T> Filter<T> filter(Filter<T> filter, Naming naming) {
        return filter.accept(new FilterRenamer<>(naming));
    }

    private static <T> List<Sort<T>> order(List<Sort<T>> keys, Naming naming) {
        return keys.stream().map(key -> sort(key, naming)).toList();
    }

    private static <T> Sort<T> sort(Sort<T> key, Naming naming) {
        List<ToOne<?, ?>> path = key.path().stream()
                .<ToOne<?, ?>>map(relation -> relation.withNaming(naming))
                .toList();
        return new Sort<>(path, key.field().withNaming(naming), key.descending(), key.basis(), key.customField());
    }

    private record FilterRenamer<T>(Naming naming) implements FilterVisitor<T, Filter<T>> {
        @Override
        public Filter<T> visitConstant(Filter.Constant<T> constant) {
            return constant;
        }

        @Override
        public Filter<T> visitAnd(Filter.And<T> and) {
            return new Filter.And<>(each(and.operands()));
        }

        @Override
        public Filter<T> visitOr(Filter.Or<T> or) {
            return new Filter.Or<>(each(or.operands()));
        }

        private List<Filter<T>> each(List<Filter<T>> operands) {
            return operands.stream().map(operand -> operand.accept(this)).toList();
        }

        @Override
        public Filter<T> visitNot(Filter.Not<T> not) {
            return new Filter.Not<>(not.operand().accept(this));
        }

        @Override
        public Filter<T> visitTest(Filter.Test<T> test) {
            return new Filter.Test<>(test.field().withNaming(naming), test.condition());
        }

        @Override
        public <U> Filter<T> visitAny(Filter.Any<T, U> any) {
            return new Filter.Any<>(any.relation().withNaming(naming), filter(any.filter(), naming));
        }

        @Override
        public Filter<T> visitUnder(Filter.Under<T> under) {
            return new Filter.Under<>(
                    under.parent().withNaming(naming), under.roots().accept(this));
        }
    }
}
