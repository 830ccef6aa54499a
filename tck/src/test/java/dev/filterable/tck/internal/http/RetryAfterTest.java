package dev.filterable.tck.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;

class RetryAfterTest {
    private static final Instant NOW = Instant.parse("2026-09-06T08:48:37Z");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "60",
                "Sun, 06 Sep 2026 08:49:37 GMT",
                "Sunday, 06-Sep-26 08:49:37 GMT",
                "Sun Sep  6 08:49:37 2026",
                "Sun Sep 06 08:49:37 2026"
            })
    void everyFormGivesTheSameWait(String value) {
        assertThat(RetryAfter.parse(value, NOW)).contains(Duration.ofSeconds(60));
    }

    @Test
    void aTwoDigitYearFarAheadIsInThePast() {
        assertThat(RetryAfter.parse("Sunday, 06-Nov-94 08:49:37 GMT", NOW))
                .contains(Duration.between(NOW, Instant.parse("1994-11-06T08:49:37Z")));
    }

    @ParameterizedTest
    @NullAndEmptySource
    @ValueSource(strings = {"soon", "-1", "Sun Sep 36 08:49:37 2026"})
    void anythingElseIsUnreadable(String value) {
        assertThat(RetryAfter.parse(value, NOW)).isEmpty();
    }
}
