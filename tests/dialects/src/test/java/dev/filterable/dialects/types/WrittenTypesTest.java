package dev.filterable.dialects.types;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.filterable.Condition;
import dev.filterable.Dialect;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.Kind;
import dev.filterable.ListQuery;
import dev.filterable.UnwritableQueryException;
import dev.filterable.rest.Queries;
import dev.filterable.rest.TargetServer;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A filter on an extended type is written so that a server finds the same rows, or it is refused. */
class WrittenTypesTest {
    @ParameterizedTest
    @EnumSource
    void eachTestOnEachFieldIsReadBackAsItWasMeant(Dialect dialect) {
        for (Field<Visit, ?> field : VisitFilters.schema().fields()) {
            Object value = field.valueOf(Visit.rows().get(1));
            List<Condition> conditions = new ArrayList<>(List.of(new Condition.IsNull()));
            conditions.add(
                    new Condition.In(List.of(value, field.valueOf(Visit.rows().get(0)))));
            for (Condition.Comparison comparison : Condition.Comparison.values()) {
                if (field.kind() != Kind.ENUM) {
                    conditions.add(new Condition.Compare(comparison, value));
                }
            }

            assertThat(isWritten(dialect, field.matches(new Condition.In(List.of(value)))))
                    .as("equality on %s", field)
                    .isTrue();
            for (Condition condition : conditions) {
                isWritten(dialect, field.matches(condition));
                isWritten(dialect, field.matches(condition).not());
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aValueThatAServerWouldReadAsAnotherIsNotSent(Dialect dialect) {
        assertThat(isWritten(dialect, VisitFilters.LOCALE.matches(new Condition.In(List.of("en-us")))))
                .isFalse();
        assertThat(isWritten(dialect, VisitFilters.BILLED.lt(YearMonth.of(10_000, 1))))
                .isFalse();
        isWritten(dialect, VisitFilters.ZONE.iexact("+02"));
    }

    @ParameterizedTest
    @EnumSource
    void aDayInUtcIsNotWrittenAsABareDateOfAnotherZone(Dialect dialect) {
        Instant start = Instant.parse("2024-03-31T00:00:00Z");
        Filter<Visit> inDay = arrived(Condition.Comparison.GTE, start)
                .and(arrived(Condition.Comparison.LT, start.plus(Duration.ofDays(1))));

        assertThat(isWritten(dialect, inDay)).isTrue();
        isWritten(dialect, inDay.or(VisitFilters.ID.eq(4L)));
        isWritten(
                dialect,
                arrived(Condition.Comparison.GT, start.plus(Duration.ofDays(1)).minusNanos(1)));
    }

    private static Filter<Visit> arrived(Condition.Comparison comparison, Instant moment) {
        return VisitFilters.ARRIVED.matches(new Condition.Compare(comparison, moment));
    }

    @Test
    void aVendorsProductGetsOnlyWhatItIsKnownToRead() {
        TargetServer awx = TargetServer.awx().withServerCollation();
        ListQuery<Visit> byPriority = ListQuery.of(VisitFilters.schema(), Filter.<Visit>always())
                .withOrder(List.of(VisitFilters.PRIORITY.ascending()));

        assertThat(awx.write(VisitFilters.schema(), VisitFilters.PRIORITY.gt(Visit.Priority.LOW)))
                .startsWith("priority__in=MEDIUM");
        assertThatThrownBy(() -> awx.write(byPriority)).hasMessageContaining("declared order");
        assertThatThrownBy(() -> awx.write(VisitFilters.schema(), VisitFilters.LENGTH.gt(Duration.ZERO)))
                .hasMessageContaining("ISO 8601 duration");
    }

    /** Fails if the filter is written as one that finds other rows. */
    private static boolean isWritten(Dialect dialect, Filter<Visit> filter) {
        String written;
        try {
            written = Queries.write(dialect, VisitFilters.schema(), filter);
        } catch (UnwritableQueryException refused) {
            return false;
        }
        assertThat(Requests.valueOf(dialect.name()).found(written))
                .as("%s as %s", filter, written)
                .isEqualTo(Requests.idsOf(ListQuery.of(VisitFilters.schema(), filter)));
        return true;
    }
}
