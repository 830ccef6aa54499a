package dev.filterable.tck.internal.report;

import java.time.Duration;
import java.time.Instant;

/** When a run began and how long it took. It is no part of a report, which a replay must reproduce exactly. */
public record Timing(Instant start, Duration elapsed) {
    public static Timing since(Instant start) {
        Duration elapsed = Duration.between(start, Instant.now());
        // The system clock may have been set back meanwhile.
        return new Timing(start, elapsed.isNegative() ? Duration.ZERO : elapsed);
    }
}
