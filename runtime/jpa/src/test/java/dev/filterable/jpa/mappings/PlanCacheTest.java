package dev.filterable.jpa.mappings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Filter;
import dev.filterable.Filterable;
import dev.filterable.ListQuery;
import dev.filterable.jpa.Server;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.stream.IntStream;
import org.hibernate.cfg.AvailableSettings;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.stat.Statistics;
import org.junit.jupiter.api.Test;

/** Callers choose the shapes of statements, and Hibernate's plan cache belongs to the application. */
class PlanCacheTest {
    /** Hibernate splits its cache into 32 segments, so a much smaller one would evict at random before it is full. */
    private static final int CAPACITY = 512;

    @Entity(name = "Meter")
    @Filterable
    static class Meter {
        @Id
        long id;

        int reading;
        String name;

        @ManyToOne(fetch = FetchType.LAZY)
        Meter feeder;
    }

    @Test
    void aFloodOfShapesTakesASmallShareAndEvictsNothing() throws Exception {
        try (Application application = new Application(Server.H2)) {
            application.settings.put(AvailableSettings.QUERY_PLAN_CACHE_MAX_SIZE, String.valueOf(CAPACITY));
            application.settings.put(AvailableSettings.GENERATE_STATISTICS, "true");
            application.start(Meter.class);
            Statistics statistics = application.factory.getStatistics();
            Runnable ownQuery = () -> application.with(em ->
                    em.createQuery("from Meter where reading = 1", Meter.class).getResultList());
            ownQuery.run();

            for (int shape = 0; shape < 3 * CAPACITY; shape++) {
                application.list(queryOfShape(shape));
            }
            assertThat(cachedPlans(application)).isEqualTo(1 + CAPACITY / 16);

            statistics.clear();
            ownQuery.run();
            assertThat(statistics.getQueryPlanCacheMissCount())
                    .as("misses of the application's own query")
                    .isZero();

            for (int i = 0; i < 3; i++) {
                statistics.clear();
                application.list(queryOfShape(2000));
            }
            assertThat(statistics.getQueryPlanCacheHitCount())
                    .as("hits of a shape that keeps coming")
                    .isEqualTo(1);

            for (int shape = 0; shape < CAPACITY; shape++) {
                application.list(queryOfShape(shape / 2));
            }
            assertThat(cachedPlans(application)).isEqualTo(1 + CAPACITY / 8);
        }
    }

    @OnEachServer
    void aStatementOfAKnownShapeIsNotTranslatedAgain(Server server) throws Exception {
        try (Application application = new Application(server)) {
            application.settings.put(AvailableSettings.GENERATE_STATISTICS, "true");
            application.start(Meter.class);
            application.sql(
                    "insert into Meter (id, name, reading) values (1, 'a', 0), (2, 'b', 0)",
                    "insert into Meter (id, reading, feeder_id) values (3, 0, 1), (4, 0, 2)");
            Statistics statistics = application.factory.getStatistics();
            assertThat(application.found(PlanCacheTest_MeterFilters.schema(), "feeder__name=a"))
                    .isEqualTo("3");
            statistics.clear();
            assertThat(application.found(PlanCacheTest_MeterFilters.schema(), "feeder__name=b"))
                    .isEqualTo("4");
            assertThat(statistics.getQueryPlanCacheHitCount()).isEqualTo(1);
        }
    }

    private static int cachedPlans(Application application) {
        return application
                .factory
                .unwrap(SessionFactoryImplementor.class)
                .getQueryEngine()
                .getInterpretationCache()
                .getNumberOfCachedQueryPlans();
    }

    private static ListQuery<Meter> queryOfShape(int bits) {
        return ListQuery.of(
                PlanCacheTest_MeterFilters.schema(),
                Filter.allOf(IntStream.range(0, 11)
                        .mapToObj(bit -> ((bits >> bit) & 1) == 0
                                ? PlanCacheTest_MeterFilters.READING.gt(bit)
                                : PlanCacheTest_MeterFilters.READING.lt(bit))
                        .toList()));
    }
}
