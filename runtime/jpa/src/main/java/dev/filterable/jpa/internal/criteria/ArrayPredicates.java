package dev.filterable.jpa.internal.criteria;

import dev.filterable.Condition;
import dev.filterable.Filter;
import dev.filterable.FilterVisitor;
import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.fragment.ArrayItemSql;
import dev.filterable.jpa.internal.mapping.ArrayColumn;
import dev.filterable.jpa.internal.sql.DatabaseRefusal;
import dev.filterable.jpa.internal.sql.DatabaseTrait;
import dev.filterable.jpa.internal.sql.Portable;
import dev.filterable.jpa.internal.sql.Sql;
import jakarta.persistence.criteria.Predicate;
import java.util.List;

/** Tests the items of a collection that lies in one column. Criteria cannot range over them, so this writes SQL. */
record ArrayPredicates(CallContext call, ExpressionBuilder expressions, StatementCost cost) {

    /** Tells whether a filter goes through a collection of values that has no table of its own. */
    static boolean suit(Filter.Any<?, ?> any, CriteriaRow row) {
        return any.relation().target().isValues()
                && row.table().findLink(any.relation().attribute()) == null;
    }

    <R> Predicate any(Filter.Any<?, R> any, CriteriaRow row, Polarity polarity) {
        try {
            if (call.database().has(DatabaseTrait.NEEDS_STANDARD_SQL)) {
                throw Portable.lacks("read the items in a column. Map it as an @ElementCollection");
            }
            ArrayColumn array = row.table().array(any.relation().attribute());
            Sql column = Sql.of(
                    array.column().needsParentheses() ? "(?)" : "?",
                    array.column().on(row.from()));
            cost.addSubquery();
            cost.addTables(row, 1);
            Sql exists = call.database()
                    .anyItem(
                            column,
                            array.format(),
                            item -> Sql.of(
                                    "? is not null and (?)",
                                    item,
                                    any.filter().accept(new OnItem<>(array, item, row))));
            return expressions.predicate(polarity.isNegated() ? Sql.of("not ?", exists) : exists);
        } catch (DatabaseRefusal refusal) {
            throw call.refuse("a filter on the items of '" + call.nameOf(any.relation()) + "'", refusal);
        }
    }

    /** No test on an item that is not null is unknown, so SQL's own {@code not} is exact here. */
    private final class OnItem<T> implements FilterVisitor<T, Sql> {
        private final ArrayColumn array;
        private final Sql item;
        private final CriteriaRow row;

        OnItem(ArrayColumn array, Sql item, CriteriaRow row) {
            this.array = array;
            this.item = item;
            this.row = row;
        }

        @Override
        public Sql visitConstant(Filter.Constant<T> constant) {
            return Sql.of(constant.value() ? "1 = 1" : "1 = 0");
        }

        @Override
        public Sql visitAnd(Filter.And<T> and) {
            return joined(" and ", and.operands());
        }

        @Override
        public Sql visitOr(Filter.Or<T> or) {
            return joined(" or ", or.operands());
        }

        @Override
        public Sql visitNot(Filter.Not<T> not) {
            return Sql.of("not (?)", not.operand().accept(this));
        }

        @Override
        public Sql visitTest(Filter.Test<T> test) {
            Sql holds = new ArrayItemSql(call.database(), array, test.field().type(), item).test(test.condition());
            cost.addTest(row, array.column(), holds.text().length());
            Condition.Regex regex = ConditionFacts.of(test.condition()).regex();
            if (regex != null) {
                cost.addPattern(regex);
            }
            return holds;
        }

        @Override
        public <U> Sql visitAny(Filter.Any<T, U> any) {
            throw DatabaseRefusal.unsupported("a plain value has no relations");
        }

        @Override
        public Sql visitUnder(Filter.Under<T> under) {
            throw DatabaseRefusal.unsupported("a plain value has no parent");
        }

        private Sql joined(String operator, List<Filter<T>> operands) {
            List<Sql> parts = operands.stream().map(each -> each.accept(this)).toList();
            return Sql.of("(?)", Sql.joined(operator, parts));
        }
    }
}
