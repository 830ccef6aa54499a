package dev.filterable.spring.jpa;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/**
 * The {@code filterable.jpa.*} settings. The text of each parameter is what an IDE shows.
 *
 * @param enabled Whether the starter provides the JpaLists bean and checks keys against the database.
 * @param portable Whether filters also run on databases other than H2, PostgreSQL and MariaDB, where text is compared by
 *     the collation of its column.
 * @param timeout Longest time that one statement may take, in whole seconds. Zero sets no limit.
 * @param maxStatementCost Highest cost of one statement, which grows with its tests and tables. Zero sets no limit.
 * @param checkKeys Whether Nautobot's relation keys are checked against the database, so that an unknown one is a 400.
 */
@ConfigurationProperties("filterable.jpa")
record JpaSettings(
        @DefaultValue("true") boolean enabled,
        @DefaultValue("false") boolean portable,
        @DefaultValue("30s") @DurationUnit(ChronoUnit.SECONDS) Duration timeout,
        @DefaultValue("10000") int maxStatementCost,
        @DefaultValue("true") boolean checkKeys) {
    JpaSettings {
        if (timeout.isNegative()) {
            throw new IllegalArgumentException("filterable.jpa.timeout must not be negative. Use 0 for no limit.");
        } else if (maxStatementCost < 0) {
            throw new IllegalArgumentException(
                    "filterable.jpa.max-statement-cost must not be negative. Use 0 for no limit.");
        }
    }
}
