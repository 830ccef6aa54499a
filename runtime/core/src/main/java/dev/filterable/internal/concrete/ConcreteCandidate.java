package dev.filterable.internal.concrete;

/** An operator and its value, before it is known whether the name takes that operator. */
record ConcreteCandidate(ConcreteOperator operator, String value, boolean negated) {
    static ConcreteCandidate plain(ConcreteOperator operator, String value) {
        return new ConcreteCandidate(operator, value, /* negated= */ false);
    }

    static ConcreteCandidate outside(String range) {
        return new ConcreteCandidate(ConcreteOperator.RANGE, range, /* negated= */ true);
    }
}
