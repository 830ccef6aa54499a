package dev.filterable.jpa.mappings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Condition;
import dev.filterable.Dialect;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.Filterable;
import dev.filterable.InMemory;
import dev.filterable.InvalidFilterException;
import dev.filterable.Kind;
import dev.filterable.ListQuery;
import dev.filterable.Member;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.Sort;
import dev.filterable.jpa.JpaBackEnd;
import dev.filterable.jpa.RandomQueries;
import dev.filterable.jpa.Server;
import dev.filterable.jpa.mappings.OlderModels.Packing;
import dev.filterable.jpa.mappings.OlderModels.Shipment;
import dev.filterable.jpa.model.Rows;
import dev.filterable.rest.Queries;
import java.io.IOException;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.hibernate.Hibernate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The members that need an opt-in give the rows that memory gives. {@code -Dfilterable.test.seed} draws other filters. */
@Execution(ExecutionMode.SAME_THREAD)
class OlderModelsTest {
    private static final long SEED = Long.getLong("filterable.test.seed", 1);
    private static final int ROUNDS = Integer.getInteger("filterable.test.rounds", 4);
    private static final Schema<Shipment> SHIPMENTS = OlderModels_ShipmentFilters.schema();
    private static final Schema<Packing> PACKINGS = OlderModels_PackingFilters.schema();
    private static final Map<Server, Application> APPLICATIONS = new EnumMap<>(Server.class);

    @Filterable(entity = Shipment.class)
    record Manifest(
            long id, List<Line> parcels, Map<String, String> labels, Map<OlderModels.Priority, LocalDate> deadlines) {
        record Line(String label) {}
    }

    @Filterable(entity = Packing.class)
    @SuppressWarnings("ArrayRecordComponent") // An array in a DTO is what is tested.
    record Contents(long id, int[] sizes, List<String> jsonTags) {}

    private final RandomQueries random = new RandomQueries(new Random(SEED), new Rows(), Set.of());

    private static Application on(Server server) throws IOException, SQLException {
        if (!APPLICATIONS.containsKey(server)) {
            Application application = new Application(server);
            APPLICATIONS.put(server, application);
            application.mappingFiles.add("depot.orm.xml");
            application.start(OlderModels.ENTITIES.toArray(Class<?>[]::new)).save(OlderModels.rows(server));
            if (server == Server.MARIADB) {
                // The random comparisons of custom fields expect code-point order.
                application.sql("alter table Shipment_labels modify labels varchar(255) collate utf8mb4_nopad_bin");
            }
            // Rows that only a migration would write, and that Hibernate skips as it loads them.
            application.sql(
                    "insert into Shipment_parcels (Shipment_id) values (2), (3), (4), (5)",
                    "insert into Shipment_headers (Shipment_id, headers_KEY) values (2, 'a'), (3, 'a')",
                    "insert into Shipment_labels (Shipment_id, labels_KEY) values (1, 'units')");
        }
        return APPLICATIONS.get(server);
    }

    @AfterAll
    static void stop() {
        APPLICATIONS.values().forEach(Application::close);
    }

    @OnEachServer
    void arrayColumnsAgreeWithMemory(Server server) throws Exception {
        // Hibernate 6.6 stores an array on MariaDB as a serialized Java object.
        boolean serialized = server == Server.MARIADB && OlderModels.isHibernate6();
        List<Filter<Packing>> filters = new ArrayList<>();
        for (Relation<Packing, ?> array : PACKINGS.relations()) {
            if (serialized && !array.name().startsWith("json")) {
                on(server).assertRefuses(PACKINGS, array + "__isnull=true", "'" + array + "': its column is neither");
            } else {
                filters.addAll(through(array));
            }
        }
        if (!serialized) {
            for (String bound : List.of("a", "A", "a ", "ß")) {
                filters.add(OlderModels_PackingFilters.TAGS.any(OlderModels_PackingFilters.TAGS_VALUE.gt(bound)));
            }
            OlderModels.UUIDS.forEach(uuid -> filters.add(
                    OlderModels_PackingFilters.BATCHES.any(OlderModels_PackingFilters.BATCHES_VALUE.eq(uuid))));
        }
        assertAgree(on(server), PACKINGS, queriesOf(PACKINGS, filters));
        new RenderingOracle(on(server)).check(PACKINGS);
    }

    @OnEachServer
    void eachCollectionMapAndRelationAgreesWithMemory(Server server) throws Exception {
        List<Filter<Shipment>> filters = new ArrayList<>();
        SHIPMENTS.relations().forEach(relation -> filters.addAll(through(relation)));
        for (Field<Shipment, ?> field : SHIPMENTS.fields()) {
            for (int i = 0; i < ROUNDS * (field.kind() == Kind.JSON ? 4 : 1); i++) {
                filters.add(random.test(field));
            }
        }
        assertAgree(on(server), SHIPMENTS, queriesOf(SHIPMENTS, filters));
    }

    @OnEachServer
    void randomTreesOrdersAndPagesAgreeWithMemory(Server server) throws Exception {
        List<ListQuery<Shipment>> queries = new ArrayList<>();
        for (int i = 0; i < 10 * ROUNDS; i++) {
            queries.add(random.query(SHIPMENTS, 3));
        }
        for (Field<Shipment, ?> map : List.of(OlderModels_ShipmentFilters.LABELS, OlderModels_ShipmentFilters.QUOTAS)) {
            Sort<Shipment> sort = new Sort<>(
                    List.of(), map, true, Sort.Basis.VALUE, map.customFields().get(0));
            queries.add(ListQuery.of(SHIPMENTS, Filter.always()).withOrder(List.of(sort)));
            queries.add(ListQuery.of(SHIPMENTS, Filter.always())
                    .withOrder(List.of(OlderModels_ShipmentFilters.PREVIOUS.by(sort))));
        }
        assertAgree(on(server), SHIPMENTS, queries);
    }

    @OnEachServer
    void requestsNameTheNewMembers(Server server) throws Exception {
        Application application = on(server);

        assertThat(application.found(SHIPMENTS, "pieces=77&carrier=2&carrier_id=2&depot=3&insurers=4&stops=Oslo"))
                .isEqualTo("1");
        assertThat(application.found(SHIPMENTS, "parcels__id=71&parcels__label=glass"))
                .isEqualTo("1");
        assertThat(application.found(SHIPMENTS, "parcels__id=71&parcels__label=books"))
                .as("terms share one element")
                .isEmpty();
        assertThat(application.found(SHIPMENTS, "headers__key=lang&headers__value=no&history__value_author=Grace"))
                .isEqualTo("1");
        assertThat(application.found(OlderModels_InvoiceFilters.schema(), "title=title2&paid=true&is_paid=true"))
                .isEqualTo("2");
        assertThat(Application.keys(application.list(SHIPMENTS, Dialect.NAUTOBOT, "cf_owner=Ada&carrier=2&depot=3")))
                .isEqualTo("1");
        assertThat(application.respond(SHIPMENTS, Dialect.NAUTOBOT, "carrier=99"))
                .startsWith("400 ")
                .contains("No Carrier is known as");
        assertThat(application.respond(SHIPMENTS, Dialect.NAUTOBOT, "depot=99")).contains("No Depot is known as");
        application.assertRefuses(SHIPMENTS, "carrier__contact=contact2", "has no field 'contact'");
        application.assertRefuses(SHIPMENTS, "parcels=71", "Expected one of: isnull");
        application.assertRefuses(SHIPMENTS, "labels__icontains=Ada", "entries = true");
        assertThat(PACKINGS.members()).map(Member::name).doesNotContain("scan", "initials");
        assertThat(OlderModels_InvoiceFilters.schema().members())
                .map(Member::name)
                .containsExactly("id", "title", "url", "active", "is_paid", "amount");
    }

    @OnEachServer
    void rowsShowTheNewMembersAfterTheSessionHasClosed(Server server) throws Exception {
        Application application = on(server);

        assertThat(application.respond(SHIPMENTS, Dialect.AWX, "id=1"))
                .contains(
                        "\"pieces\":77",
                        "\"carrier\":2,\"depot\":3,\"payer\":5,\"dock\":2,\"insurers\":[4]",
                        "{\"id\":71,\"label\":\"glass\",\"audit_author\":null,\"audit_revision\":null}",
                        "\"stops\":[\"Oslo\"],\"labels\":{\"owner\":\"Ada\"}",
                        "\"headers\":[{\"key\":\"lang\",\"value\":\"no\"}]",
                        "\"deadlines\":[{\"key\":\"HIGH\",\"value\":\"2024-05-17\"}]",
                        "\"history\":[{\"key\":77,\"value_author\":\"Grace\",\"value_revision\":2}]");
        int forOneRow = application.statements.size();
        for (Dialect dialect : Dialect.values()) {
            assertThat(application.respond(SHIPMENTS, dialect, dialect == Dialect.MANAGEIQ ? "expand=resources" : ""))
                    .startsWith("200 ")
                    .doesNotContain("contact", "address");
            assertThat(application.statements).as("%s", dialect).hasSizeLessThan(forOneRow + 12);
        }
        new RenderingOracle(application).check(SHIPMENTS);
    }

    @OnEachServer
    void aDtoFiltersAndShowsThemAsItsEntityDoes(Server server) throws Exception {
        Application application = on(server);
        String query = "parcels__label=glass&deadlines__key=HIGH&deadlines__value=2024-05-17";

        assertThat(application.respond(OlderModelsTest_ManifestFilters.schema(), Dialect.AWX, query))
                .contains(
                        "\"count\":1,",
                        "{\"label\":\"glass\"}",
                        "\"labels\":{\"owner\":\"Ada\"},\"deadlines\":[{\"key\":\"HIGH\",\"value\":\"2024-05-17\"}]");
        assertThat(application.found(OlderModelsTest_ContentsFilters.schema(), "json_tags__icontains=a"))
                .isNotEmpty()
                .isEqualTo(application.found(PACKINGS, "json_tags__icontains=a"));
    }

    @OnEachServer
    void theIdOfAHiddenRowIsNeitherFoundNorShown(Server server) throws Exception {
        Application application = on(server);
        JpaBackEnd unrestricted = application.jpa;
        assertThat(application.found(SHIPMENTS, "parcels__carrier=2")).isNotEmpty();
        application.jpa = unrestricted.withVisible(OlderModels.Carrier.class, (root, query, builder) -> root.get("id")
                .in(1L, 3L));
        try {
            for (String hidden : List.of("carrier=2", "payer=5", "insurers=4", "parcels__carrier=2")) {
                assertThat(application.found(SHIPMENTS, hidden)).as(hidden).isEmpty();
            }
            assertThat(application.found(SHIPMENTS, "parcels__carrier=3")).isNotEmpty();
            assertThat(application.respond(SHIPMENTS, Dialect.NAUTOBOT, "carrier=2"))
                    .startsWith("400 ");
            assertThat(application.respond(SHIPMENTS, Dialect.AWX, "id=1"))
                    .contains("\"carrier\":null,\"depot\":3,\"payer\":null,\"dock\":2,\"insurers\":[]");
            assertThat(application.respond(SHIPMENTS, Dialect.NAUTOBOT, "depth=2"))
                    .contains("\"carrier\":{\"id\":3}")
                    .doesNotContain("\"carrier\":{\"id\":2}");
        } finally {
            application.jpa = unrestricted;
        }
    }

    @OnEachServer
    void memoryReadsTheRowBehindAProxy(Server server) throws Exception {
        Shipment detached = on(server).with(entityManager -> {
            Shipment proxy = entityManager.getReference(Shipment.class, 1L);
            assertThat(Hibernate.isInitialized(proxy)).isFalse();
            assertThat(OlderModels_ShipmentFilters.PIECES.valueOf(proxy)).isEqualTo(77L);
            return proxy;
        });

        assertThat(Hibernate.isInitialized(OlderModels_ShipmentFilters.DOCK.related(detached)))
                .isFalse();
        ListQuery<Shipment> byId = Queries.parse(SHIPMENTS, Dialect.AWX, "dock=2", Application.CONTEXT);
        assertThat(InMemory.list(byId, List.of(detached)).rows()).hasSize(1);
    }

    /** Returns tests on each field of a relation's rows, alone and in pairs. */
    private <T, R> List<Filter<T>> through(Relation<T, R> relation) {
        List<Filter<T>> filters =
                new ArrayList<>(List.of(Filter.any(relation, Filter.<R>always()).not()));
        List<Field<R, ?>> fields = relation.target().fields();
        for (int i = 0; i < ROUNDS * (fields.get(0).kind() == Kind.TEXT ? 4 : 1); i++) {
            Filter<R> one = random.test(fields.get(i % fields.size()));
            Filter<R> other = random.test(fields.get(0));
            filters.add(Filter.any(relation, one));
            filters.add(Filter.any(
                            relation,
                            i % 2 == 0 ? one.and(other) : one.or(other).not())
                    .not());
        }
        fields.forEach(field -> filters.add(Filter.any(relation, field.matches(new Condition.IsNull()))));
        return filters;
    }

    private static <T> List<ListQuery<T>> queriesOf(Schema<T> schema, List<Filter<T>> filters) {
        return filters.stream().map(filter -> ListQuery.of(schema, filter)).toList();
    }

    /** Memory sees the entities as plain Hibernate loads them, with proxies for their lazy relations. */
    private static <T> void assertAgree(Application application, Schema<T> schema, List<ListQuery<T>> queries) {
        List<String> wrong = new ArrayList<>();
        int selective = application.with(entityManager -> {
            List<T> rows = Application.allRows(schema, entityManager);
            int count = 0;
            for (ListQuery<T> query : queries) {
                List<T> expected = InMemory.list(query, rows).rows();
                try {
                    List<T> found = application.jpa.list(query, entityManager).rows();
                    if (!found.equals(expected)) {
                        wrong.add(query + " found " + found.size() + " rows, not these " + expected.size());
                    }
                    count += expected.isEmpty() || expected.size() == rows.size() ? 0 : 1;
                } catch (InvalidFilterException refused) {
                    if (!refused.getMessage().contains("it has no JSON text to search")) {
                        wrong.add(query + " was refused: " + refused.getMessage());
                    }
                }
            }
            return count;
        });
        assertThat(String.join("\n", wrong.subList(0, Math.min(8, wrong.size()))))
                .as("%d of %d queries differ", wrong.size(), queries.size())
                .isEmpty();
        assertThat(selective).as("queries that keep some rows and drop others").isGreaterThan(queries.size() / 4);
    }
}
