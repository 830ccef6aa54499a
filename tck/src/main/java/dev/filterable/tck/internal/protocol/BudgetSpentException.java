package dev.filterable.tck.internal.protocol;

/** The run has sent all the requests that it may. */
public final class BudgetSpentException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BudgetSpentException() {}
}
