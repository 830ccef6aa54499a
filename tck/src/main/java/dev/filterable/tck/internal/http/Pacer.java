package dev.filterable.tck.internal.http;

import dev.filterable.tck.result.CannotRunException;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Keeps to the user's rate limit and to the server's requests to wait, for all threads that share it. */
public final class Pacer {
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);

    private final long gapNanos;
    private long nextTurn = System.nanoTime();

    Pacer(double requestsPerSecond) {
        gapNanos = requestsPerSecond > 0 ? (long) (1e9 / requestsPerSecond) : 0;
    }

    synchronized void awaitTurn() {
        try {
            // While this thread waits, another may take the turn or be told to hold back.
            for (long left = nanosToNextTurn(); left > 0; left = nanosToNextTurn()) {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CannotRunException("The run was interrupted.", e);
        }
        nextTurn = System.nanoTime() + gapNanos;
    }

    /** Delays the next turn by a Retry-After value, or by a doubling pause if there is none that can be read. */
    synchronized void holdBack(@Nullable String retryAfter, int attempt) {
        Duration wait = RetryAfter.parse(retryAfter, Instant.now()).orElse(Duration.ofMillis(250L << attempt));
        if (wait.compareTo(LONGEST_WAIT) > 0) {
            throw new CannotRunException(
                    "The server asks for a pause of " + wait.toSeconds() + " s. Try later, or with a lower --rate.");
        }
        long pause = Math.max(gapNanos, wait.isNegative() ? 0 : wait.toNanos());
        nextTurn = System.nanoTime() + Math.max(pause, nanosToNextTurn());
    }

    private long nanosToNextTurn() {
        return nextTurn - System.nanoTime();
    }
}
