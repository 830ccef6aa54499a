package dev.filterable;

/** Tells whether a filter follows a to-many relation, so that testing one row means testing many. */
final class FanOut<T> implements FilterVisitor<T, Boolean> {
    private FanOut() {}

    static <T> boolean of(Filter<T> filter) {
        return filter.accept(new FanOut<>());
    }

    @Override
    public Boolean visitConstant(Filter.Constant<T> constant) {
        return false;
    }

    @Override
    public Boolean visitAnd(Filter.And<T> and) {
        return and.operands().stream().anyMatch(FanOut::of);
    }

    @Override
    public Boolean visitOr(Filter.Or<T> or) {
        return or.operands().stream().anyMatch(FanOut::of);
    }

    @Override
    public Boolean visitNot(Filter.Not<T> not) {
        return of(not.operand());
    }

    @Override
    public Boolean visitTest(Filter.Test<T> test) {
        return false;
    }

    @Override
    public <U> Boolean visitAny(Filter.Any<T, U> any) {
        return any.relation() instanceof ToMany || of(any.filter());
    }

    @Override
    public Boolean visitUnder(Filter.Under<T> under) {
        return of(under.roots());
    }
}
