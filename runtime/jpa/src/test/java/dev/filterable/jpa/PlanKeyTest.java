package dev.filterable.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.ListQuery;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.ToOne;
import dev.filterable.jpa.StatementRecorder.Recorded;
import dev.filterable.jpa.internal.plan.PlanKey;
import dev.filterable.jpa.model.Device;
import dev.filterable.jpa.model.Values;
import dev.filterable.rest.Queries;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Root;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.AvailableSettings;
import org.hibernate.cfg.Configuration;
import org.hibernate.stat.Statistics;
import org.junit.jupiter.api.Test;

/**
 * Statements with equal keys have the same SQL, so a cached plan never runs another request's filter.
 * {@code -Dfilterable.test.seed} draws other queries.
 */
class PlanKeyTest {
    private static final long SEED = Long.getLong("filterable.test.seed", 1);
    private static final int FAMILIES_PER_SCHEMA = 6;
    private static final int MOST_VARIANTS = 24;
    private static final int REPEATED_QUERIES = 120;
    private static final int DEPTH = 2;

    @OnEachDatabase
    void equalKeysMeanEqualSql(Store store) {
        Map<List<Object>, Recorded> firstByKey = new HashMap<>();
        int statements = 0;
        int sharedWithOtherValues = 0;
        try (StatementRecorder uncached = StatementRecorder.withoutPlanCache(store);
                StatementRecorder cached = StatementRecorder.withPlanCache(store)) {
            for (ListQuery<?> query : similarQueries(store)) {
                List<Recorded> translated = uncached.statementsOf(query);
                // Hibernate 7 also compares trees by itself, and must not take one of ours for another.
                assertThat(sqlOf(cached.statementsOf(query))).as("%s", query).isEqualTo(sqlOf(translated));
                for (Recorded statement : translated) {
                    assertThat(statement.key()).as("the key of %s", query).isNotNull();
                    Recorded first = firstByKey.computeIfAbsent(
                            List.of(statement.key(), statement.skipsRows()), key -> statement);
                    assertThat(statement.sql()).as("%s", query).isEqualTo(first.sql());
                    statements++;
                    sharedWithOtherValues += Arrays.deepEquals(
                                    statement.values().toArray(), first.values().toArray())
                            ? 0
                            : 1;
                }
            }
        }
        assertThat(firstByKey).as("different keys").hasSizeGreaterThan(statements / 4);
        assertThat(sharedWithOtherValues)
                .as("statements with the key of an earlier one, and other values")
                .isGreaterThan(statements / 20);
    }

    private static List<String> sqlOf(List<Recorded> statements) {
        return statements.stream().map(Recorded::sql).toList();
    }

    /** A statement that Hibernate does not recognize again would push the application's plans out of the cache. */
    @Test
    void aRepeatedStatementAddsNoPlan() throws Exception {
        Store store = Store.all().get(0);
        Configuration configuration = store.configuration().setProperty(AvailableSettings.GENERATE_STATISTICS, "true");
        try (SessionFactory factory = configuration.buildSessionFactory()) {
            Statistics statistics = factory.getStatistics();
            RandomQueries queries = new RandomQueries(new Random(SEED), store.rows, store.refusedFields());
            int hits = 0;
            for (int i = 0; i < REPEATED_QUERIES; i++) {
                ListQuery<?> query = queries.query(Store.SCHEMAS.get(i % Store.SCHEMAS.size()), DEPTH + 1);
                JpaBackEnd withEmptyCache = JpaBackEnd.of(factory);
                factory.inSession(session -> withEmptyCache.list(query, session));
                statistics.clear();
                factory.inSession(session -> withEmptyCache.list(query, session));
                assertThat(statistics.getQueryPlanCacheMissCount())
                        .as("misses of %s", query)
                        .isZero();
                hits += (int) statistics.getQueryPlanCacheHitCount();
            }
            assertThat(hits).isGreaterThan(REPEATED_QUERIES * 3 / 4);
        }
    }

    @Test
    void aStatementWithAnUnknownNodeOrAValueInItsTreeHasNoKey() throws Exception {
        CriteriaBuilder builder = Store.all().get(0).factory.getCriteriaBuilder();
        CriteriaQuery<Device> criteria = builder.createQuery(Device.class);
        Root<Device> device = criteria.from(Device.class);
        criteria.select(device);

        criteria.where(builder.equal(device.get("name"), builder.literal("a")));
        assertThat(PlanKey.of(criteria, List.of())).isNotNull();
        criteria.where(builder.equal(device.get("name"), "a"));
        assertThat(PlanKey.of(criteria, List.of())).isNull();
        criteria.where(builder.between(device.get("name"), builder.literal("a"), builder.literal("b")));
        assertThat(PlanKey.of(criteria, List.of())).isNull();
    }

    /**
     * Independent random queries would hardly ever be similar enough to collide. So each is followed by its variants,
     * in each of which one random choice is made anew: an operand, an operator, a field, a direction, a page or a
     * fetched relation.
     */
    private static List<ListQuery<?>> similarQueries(Store store) {
        // The keys hardly depend on the database, so each one gets other queries.
        Random random = new Random(SEED + store.server.name().hashCode());
        List<ListQuery<?>> queries = new ArrayList<>();
        for (Schema<?> schema : Store.SCHEMAS) {
            for (int family = 0; family < FAMILIES_PER_SCHEMA; family++) {
                Choices original = new Choices(random, List.of());
                queries.add(query(store, schema, original));
                for (int changed = 0; changed < Math.min(original.made.size(), MOST_VARIANTS); changed++) {
                    List<Integer> variant = new ArrayList<>(original.made);
                    variant.set(changed, random.nextInt());
                    queries.add(query(store, schema, new Choices(random, variant)));
                }
            }
        }
        Set<List<Object>> seen = new HashSet<>();
        return queries.stream()
                .filter(query -> seen.add(List.of(
                        query.schema(),
                        query.filter(),
                        query.order(),
                        query.paging(),
                        query.counting(),
                        query.relationsRead())))
                .toList();
    }

    private static <T> ListQuery<T> query(Store store, Schema<T> schema, Choices choices) {
        ListQuery<T> query = new RandomQueries(choices, store.rows, store.refusedFields()).query(schema, DEPTH);
        if (choices.nextInt(3) == 0 && Values.pick(choices, schema.relations()) instanceof ToOne<T, ?> fetched) {
            return Queries.parse(
                            schema,
                            Dialect.MANAGEIQ,
                            "expand=resources&attributes=" + fetched.name(),
                            RequestContext.defaults())
                    .withFilter(query.filter())
                    .withOrder(query.order())
                    .withPaging(query.paging());
        }
        return query;
    }

    /** Repeats some given choices, then makes random ones, and remembers them all. */
    @SuppressWarnings("serial")
    private static final class Choices extends Random {
        final List<Integer> made = new ArrayList<>();
        private final Random further;
        private final List<Integer> given;

        Choices(Random further, List<Integer> given) {
            this.further = further;
            this.given = given;
        }

        @Override
        protected int next(int bits) {
            int choice = made.size() < given.size() ? given.get(made.size()) : further.nextInt();
            made.add(choice);
            return choice >>> (Integer.SIZE - bits);
        }
    }
}
