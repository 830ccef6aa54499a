package dev.filterable.jpa.internal.criteria;

import dev.filterable.Filter;
import dev.filterable.FilterVisitor;
import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.mapping.Table;

/**
 * Tells whether a filter is sure to be false on the nulls of an outer join that found no row. The answer false is always
 * safe, since the join then gets a test for the row's presence.
 */
record FailsOnAbsentRow<T>(CallContext call, Table table) implements FilterVisitor<T, Boolean> {
    @Override
    public Boolean visitConstant(Filter.Constant<T> constant) {
        return false;
    }

    @Override
    public Boolean visitAnd(Filter.And<T> and) {
        return and.operands().stream().anyMatch(operand -> operand.accept(this));
    }

    @Override
    public Boolean visitOr(Filter.Or<T> or) {
        return or.operands().stream().allMatch(operand -> operand.accept(this));
    }

    @Override
    public Boolean visitNot(Filter.Not<T> not) {
        return false;
    }

    @Override
    public Boolean visitTest(Filter.Test<T> test) {
        return !ConditionFacts.of(test.condition()).holdsOnNull() && !call.hasValueWithoutRow(test.field(), table);
    }

    @Override
    public <U> Boolean visitAny(Filter.Any<T, U> any) {
        return true;
    }

    @Override
    public Boolean visitUnder(Filter.Under<T> under) {
        return true;
    }
}
