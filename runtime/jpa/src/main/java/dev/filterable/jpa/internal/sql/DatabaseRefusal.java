package dev.filterable.jpa.internal.sql;

import dev.filterable.Problem;

/** The database cannot run a test, or not at a fair price. The caller adds the field and the lookup. */
public final class DatabaseRefusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Problem.Code code;
    private final String reason;

    private DatabaseRefusal(Problem.Code code, String reason) {
        super(reason, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
        this.code = code;
        this.reason = reason;
    }

    public static DatabaseRefusal unsupported(String reason) {
        return new DatabaseRefusal(Problem.Code.UNSUPPORTED_BY_BACK_END, reason);
    }

    public static DatabaseRefusal tooExpensive(String reason) {
        return new DatabaseRefusal(Problem.Code.TOO_EXPENSIVE, reason);
    }

    /** Returns the problem to report to the caller, who asked for {@code what}. */
    public Problem toProblem(String what) {
        return new Problem(code, "", "The database cannot run " + what + ": " + reason + ".");
    }
}
