package dev.filterable.jpa.internal.context;

import java.lang.System.Logger.Level;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.hibernate.Session;
import org.hibernate.SessionEventListener;
import org.jspecify.annotations.Nullable;

/**
 * Cancels a statement of a session when its time is up. A JDBC query timeout would not do: it replaces a tighter limit
 * of the transaction or of the database account, and it misses the statements by which Hibernate loads relations.
 */
final class StatementTimer implements SessionEventListener {
    private static final long serialVersionUID = 1L;
    private static final System.Logger LOG = System.getLogger(StatementTimer.class.getName());
    private static final String PROPERTY = StatementTimer.class.getName();

    private final transient Session session;
    private transient @Nullable CompletableFuture<Void> alarm;

    /** Zero while the statements are the application's own. */
    private transient int seconds;

    private transient boolean cancelled;

    private StatementTimer(Session session) {
        this.session = session;
    }

    /** A listener cannot be removed, so a session keeps its one timer among its properties. */
    static StatementTimer of(Session session) {
        if (session.getProperties().get(PROPERTY) instanceof StatementTimer known && known.session == session) {
            return known;
        }
        StatementTimer timer = new StatementTimer(session);
        session.addEventListeners(timer);
        session.setProperty(PROPERTY, timer);
        return timer;
    }

    /** Runs work with a limit on each of its statements. Zero sets no limit. */
    <R> R limiting(int limitSeconds, Supplier<R> work) {
        int outer = seconds;
        seconds = limitSeconds;
        try {
            return work.get();
        } finally {
            seconds = outer;
            jdbcExecuteStatementEnd();
        }
    }

    /** Cancelling talks to the database, so it gets a thread of its own and holds up no other alarm. */
    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The handler reports its own failures.
    public synchronized void jdbcExecuteStatementStart() {
        cancelled = false;
        if (seconds == 0) {
            return;
        }
        CompletableFuture<Void> started = new CompletableFuture<Void>().orTimeout(seconds, TimeUnit.SECONDS);
        alarm = started;
        started.exceptionally(timeIsUp -> {
            Thread canceller = new Thread(() -> cancel(started), "filterable-timeout");
            canceller.setDaemon(true);
            canceller.start();
            return null;
        });
    }

    /** It waits for a cancellation that is under way, which must not hit the session's next statement. */
    @Override
    public synchronized void jdbcExecuteStatementEnd() {
        if (alarm != null) {
            alarm.complete(null);
            alarm = null;
        }
    }

    synchronized boolean cancelledLastStatement() {
        return cancelled;
    }

    private synchronized void cancel(CompletableFuture<Void> expired) {
        try {
            if (expired == alarm) {
                session.cancelQuery();
                cancelled = true;
            }
        } catch (RuntimeException failure) {
            LOG.log(Level.WARNING, "A statement past its timeout could not be cancelled.", failure);
        }
    }
}
