package dev.filterable.jpa.internal.context;

import dev.filterable.InvalidFilterException;
import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.DatabaseRefusal;
import dev.filterable.jpa.internal.sql.DatabaseTrait;
import jakarta.persistence.EntityNotFoundException;
import jakarta.persistence.LockTimeoutException;
import jakarta.persistence.PersistenceException;
import jakarta.persistence.QueryTimeoutException;
import java.sql.SQLException;
import org.hibernate.JDBCException;
import org.hibernate.UnresolvableObjectException;
import org.jspecify.annotations.Nullable;

/** Decides whose fault a failed statement is. Only what the request caused becomes an error for its caller. */
public record FailureTranslator(CallContext call) {
    /** Explains the failure of a statement that holds the request's filter and order. */
    public RuntimeException ofFilter(PersistenceException failure, boolean testsColumns) {
        SQLException cause = causeOf(failure, SQLException.class);
        Database database = call.database();
        if (cause == null || database.isLockTimeout(cause)) {
            return ofLoading(failure);
        } else if (isTimeout(cause)) {
            return hasLockedTable(failure)
                    ? locked(failure)
                    : refused(
                            DatabaseRefusal.tooExpensive("it takes longer than the server allows. Narrow it"), failure);
        } else if (testsColumns && database.isTypeMismatch(cause)) {
            return refused(
                    DatabaseRefusal.unsupported("one of its columns has another type than JPA maps it to"), failure);
        }
        DatabaseRefusal refusal = database.explain(cause, parametersOf(failure));
        return refusal == null ? failure : refused(refusal, failure);
    }

    /** Explains the failure of a statement that the request has no say in, such as one that loads rows by their ids. */
    RuntimeException ofLoading(PersistenceException failure) {
        if (failure instanceof EntityNotFoundException || failure instanceof UnresolvableObjectException) {
            // Hibernate's own message has the id of the hidden row, which the caller must not learn.
            return refused(
                    DatabaseRefusal.unsupported(
                            "Hibernate cannot load one of the rows, because it requires a related row that"
                                    + " is missing. Map that relation with @NotFound(action = NotFoundAction.IGNORE)"),
                    failure);
        }
        SQLException cause = causeOf(failure, SQLException.class);
        if (cause != null && call.database().isLockTimeout(cause)) {
            return locked(failure);
        } else if (cause != null && isTimeout(cause)) {
            return new QueryTimeoutException("The database did not answer in time. A table may be locked.", failure);
        }
        return failure;
    }

    /** Each database has its own error for a cancelled statement, so on an unknown one the timer has to tell. */
    boolean isTimeout(SQLException cause) {
        return call.database().isTimeout(cause)
                || (call.database().has(DatabaseTrait.NEEDS_STANDARD_SQL)
                        && call.timer().cancelledLastStatement());
    }

    /** Where the database cannot be asked, the server is in trouble, and the caller is not blamed either. */
    private boolean hasLockedTable(PersistenceException timeout) {
        try {
            return call.session().doReturningWork(connection -> call.database()
                    .hasLockedTable(connection, call.unit().tables().names()));
        } catch (PersistenceException unanswered) {
            timeout.addSuppressed(unanswered);
            return true;
        }
    }

    private static LockTimeoutException locked(PersistenceException failure) {
        return new LockTimeoutException("The list timed out while another transaction had a table locked.", failure);
    }

    public InvalidFilterException refused(DatabaseRefusal refusal, RuntimeException failure) {
        InvalidFilterException invalid = call.refuse("this filter", refusal);
        invalid.initCause(failure);
        return invalid;
    }

    private static long parametersOf(PersistenceException failure) {
        JDBCException cause = causeOf(failure, JDBCException.class);
        String sql = cause == null ? null : cause.getSQL();
        return sql == null ? 0 : sql.chars().filter(c -> c == '?').count();
    }

    public static <E extends Throwable> @Nullable E causeOf(Throwable failure, Class<E> type) {
        Throwable cause = failure;
        while (cause != null && !type.isInstance(cause)) {
            cause = cause.getCause();
        }
        return type.cast(cause);
    }
}
