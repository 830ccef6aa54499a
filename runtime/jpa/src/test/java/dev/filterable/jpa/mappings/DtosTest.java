package dev.filterable.jpa.mappings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.filterable.Condition;
import dev.filterable.Counting;
import dev.filterable.Dialect;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.Paging;
import dev.filterable.ResultPage;
import dev.filterable.Schema;
import dev.filterable.Sort;
import dev.filterable.ToOne;
import dev.filterable.jpa.JpaBackEnd;
import dev.filterable.jpa.RowCondition;
import dev.filterable.jpa.Server;
import dev.filterable.jpa.mappings.Fleet.Company;
import dev.filterable.jpa.mappings.Fleet.Ship;
import dev.filterable.jpa.mappings.FleetDtos.BerthDto;
import dev.filterable.jpa.mappings.FleetDtos.OlderShip;
import dev.filterable.jpa.mappings.FleetDtos.SailorDto;
import dev.filterable.jpa.mappings.FleetDtos.ShipBean;
import dev.filterable.jpa.mappings.FleetDtos.ShipDto;
import dev.filterable.jpa.mappings.FleetDtos.ShipRow;
import dev.filterable.jpa.mappings.FleetDtos.ShipSummary;
import dev.filterable.rest.Envelope;
import dev.filterable.rest.Queries;
import dev.filterable.rest.SingleRows;
import jakarta.persistence.EntityGraph;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Root;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.hibernate.cfg.AvailableSettings;
import org.hibernate.context.spi.CurrentTenantIdentifierResolver;
import org.hibernate.stat.Statistics;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** DTOs and entity graphs over the {@link Fleet}. The tests share one database on each server, so they take turns. */
@Execution(ExecutionMode.SAME_THREAD)
class DtosTest {
    private static final long SEED = Long.getLong("filterable.test.seed", 1);
    private static final int QUERIES_PER_SCHEMA = Integer.getInteger("filterable.test.dtoQueries", 20);
    private static final String ROOT_TENANT = "root";
    private static final FleetData DATA = new FleetData(1);
    private static final Map<Server, Application> STARTED = new EnumMap<>(Server.class);
    private static final Map<Server, JpaBackEnd> BACK_ENDS = new EnumMap<>(Server.class);
    private static final Schema<ShipRow> SHIP_ROWS = FleetDtos_ShipRowFilters.schema();
    private static final Schema<ShipDto> SHIPS = FleetDtos_ShipDtoFilters.schema();
    private static final Schema<ShipSummary> SUMMARIES = FleetDtos_ShipSummaryFilters.schema();
    private static final Schema<Ship> SHIP_ENTITIES = Schema.builder(Ship.class).build();

    private static String tenant = ROOT_TENANT;

    private Application application;
    private FleetMapper expected;

    static class Tenants implements CurrentTenantIdentifierResolver<String> {
        @Override
        public String resolveCurrentTenantIdentifier() {
            return tenant;
        }

        @Override
        public boolean validateExistingCurrentSessions() {
            return false;
        }

        @Override
        public boolean isRoot(String id) {
            return id.equals(ROOT_TENANT);
        }
    }

    /** A caller who is not restricted has no enabled filter and no condition, so plans are cached. */
    private void callAs(Server server, boolean restricted) throws Exception {
        if (!STARTED.containsKey(server)) {
            start(server);
        }
        application = STARTED.get(server);
        expected = new FleetMapper(restricted);
        tenant = restricted ? FleetData.OWN_TENANT : ROOT_TENANT;
        application.eachSession = restricted ? session -> session.enableFilter("serving") : session -> {};
        application.jpa = restricted
                ? BACK_ENDS.get(server).withVisible(Company.class, (row, query, cb) -> cb.isTrue(row.get("listed")))
                : BACK_ENDS.get(server);
    }

    private static void start(Server server) throws Exception {
        tenant = ROOT_TENANT;
        Application started = new Application(server);
        started.settings.put(AvailableSettings.MULTI_TENANT_IDENTIFIER_RESOLVER, new Tenants());
        started.settings.put(AvailableSettings.FAIL_ON_PAGINATION_OVER_COLLECTION_FETCH, true);
        started.settings.put(AvailableSettings.GENERATE_STATISTICS, true);
        started.start(Fleet.ENTITIES).save(new FleetData(1).all());
        started.sql("update Pennant set deleted = true where mod(id, " + FleetData.DELETED_PENNANTS + ") = 0");
        STARTED.put(server, started);
        BACK_ENDS.put(server, started.jpa);
    }

    @AfterAll
    static void stop() {
        STARTED.values().forEach(Application::close);
    }

    private static <T> ListQuery<T> awx(Schema<T> schema, String rawQuery) {
        return Queries.parse(schema, Dialect.AWX, rawQuery, Application.CONTEXT);
    }

    private static <T> ListQuery<T> all(Schema<T> schema) {
        return ListQuery.of(schema, Filter.always());
    }

    @OnEachServer
    void randomQueriesGiveWhatInMemoryGivesOnAllTheDtos(Server server) throws Exception {
        RandomDtoQueries queries =
                new RandomDtoQueries(new Random(SEED + server.name().hashCode()));
        for (boolean restricted : List.of(false, true)) {
            callAs(server, restricted);
            compare(queries, SHIP_ROWS, expected.each(DATA.ships, expected::shipRow));
            compare(queries, SHIPS, expected.each(DATA.ships, expected::ship));
            compare(queries, FleetDtos_CompanyDtoFilters.schema(), expected.each(DATA.companies, expected::company));
            compare(queries, FleetDtos_BerthDtoFilters.schema(), expected.each(DATA.berths, expected::berth));
            compare(queries, FleetDtos_SubsidiaryFilters.schema(), expected.each(DATA.companies, expected::subsidiary));
            compare(queries, FleetDtos_GroupFilters.schema(), expected.each(DATA.companies, expected::group));
        }
    }

    private <T> void compare(RandomDtoQueries queries, Schema<T> schema, List<T> rows) {
        assertThat(application.list(all(schema)).rows()).containsExactlyElementsOf(rows);
        int pagesWithRows = 0;
        for (int i = 0; i < QUERIES_PER_SCHEMA; i++) {
            ListQuery<T> query = queries.next(schema, rows);
            ResultPage<T> wanted = InMemory.list(query, rows);
            ResultPage<T> found = application.list(query);
            assertThat(found.rows()).as("%s", query).containsExactlyElementsOf(wanted.rows());
            assertThat(found.hasNext()).as("%s", query).isEqualTo(wanted.hasNext());
            if (query.counting() != Counting.NONE) {
                assertThat(found.total()).as("%s", query).isEqualTo(wanted.total());
            }
            if (query.counting() == Counting.MATCHES_AND_COLLECTION) {
                assertThat(found.collectionSize()).as("%s", query).isEqualTo(wanted.collectionSize());
            }
            pagesWithRows += Math.min(1, found.rows().size());
        }
        assertThat(pagesWithRows).isGreaterThan(QUERIES_PER_SCHEMA / 5);
    }

    @OnEachServer
    void aPageTakesOneStatementForEachCollectionAndLoadsNoEntity(Server server) throws Exception {
        for (boolean restricted : List.of(false, true)) {
            callAs(server, restricted);
            int entities = application.with(entityManager -> {
                application.jpa.list(all(SHIPS), entityManager);
                return entityManager.unwrap(Session.class).getStatistics().getEntityCount();
            });
            assertThat(entities).isZero();
            // The page, then trades, crew, voyages, cargo, crewCountries, labels, and the voyages' ports.
            assertThat(application.statements).hasSize(8).noneMatch(sql -> sql.contains("confidential"));
        }
    }

    @Test
    void anInheritedColumnCanBeTestedInJustOneAlternative() throws Exception {
        callAs(Server.H2, false);
        ToOne<ShipDto, SailorDto> captain = FleetDtos_ShipDtoFilters.CAPTAIN;
        Filter<SailorDto> unnamed = captain.target().fields().get(0).matches(new Condition.IsNull());
        Filter<ShipDto> hasNoUnnamedCaptain = captain.has(unnamed).not();
        // The page's own select list would keep the superclass's table, so it is the count that matters.
        ListQuery<ShipDto> counted = awx(SHIPS, "page_size=1");
        List<ShipDto> ships = expected.each(DATA.ships, expected::ship);
        assertSameEnvelope(counted.withFilter(hasNoUnnamedCaptain), ships);
        assertSameEnvelope(
                counted.withFilter(FleetDtos_ShipDtoFilters.NAME.eq("bay").or(hasNoUnnamedCaptain)), ships);
    }

    @Test
    void aCachedPlanServesOnlyTheDtoThatItSelects() throws Exception {
        callAs(Server.H2, false);
        application.jpa = JpaBackEnd.of(application.factory);
        List<ShipRow> rows = expected.each(DATA.ships, expected::shipRow);
        assertSameEnvelopes(SHIP_ROWS, rows, "id__gt=1");
        assertSameEnvelopes(SHIPS, expected.each(DATA.ships, expected::ship), "id__gt=1");

        Statistics statistics = application.factory.getStatistics();
        statistics.clear();
        assertSameEnvelopes(SHIP_ROWS, rows, "id__gt=9");
        assertThat(statistics.getQueryPlanCacheHitCount()).isEqualTo(1);
    }

    @OnEachServer
    void aLongPageWithCompositeIdsLoadsItsCollectionsInBatches(Server server) throws Exception {
        callAs(server, false);
        String quays = IntStream.rangeClosed(100, 1200)
                .mapToObj(quay -> "(" + quay + ", 1, 7)")
                .collect(Collectors.joining(", "));
        application.sql(
                "insert into Berth (quay, ship_id, fee) values " + quays,
                "insert into Berth_services (Berth_quay, Berth_ship_id, services) values (100, 1, 'oil'), (1200, 1, 'ice')");
        try {
            List<BerthDto> berths = application
                    .list(ListQuery.of(FleetDtos_BerthDtoFilters.schema(), FleetDtos_BerthDtoFilters.FEE.eq(7)))
                    .rows();
            assertThat(berths).hasSize(1101).flatMap(BerthDto::services).containsExactly("oil", "ice");
            assertThat(berths.get(1100).services()).containsExactly("ice");
            assertThat(application.statements).hasSize(3);
        } finally {
            application.sql(
                    "delete from Berth_services where Berth_quay >= 100", "delete from Berth where quay >= 100");
        }
    }

    @OnEachServer
    void aBeanGetsJustItsColumns(Server server) throws Exception {
        callAs(server, false);
        List<ShipBean> beans =
                application.list(all(FleetDtos_ShipBeanFilters.schema())).rows();
        assertThat(beans)
                .extracting(ShipBean::getPosition)
                .usingRecursiveComparison()
                .isEqualTo(DATA.ships.stream().map(ship -> ship.position).toList());
        assertThat(application.statements)
                .containsExactly("select s1_0.id,s1_0.latitude,s1_0.longitude from Ship s1_0 order by 1");
    }

    @OnEachServer
    void requestsGetTheEnvelopesThatInMemoryGives(Server server) throws Exception {
        callAs(server, true);
        assertSameEnvelopes(
                SHIP_ROWS,
                expected.each(DATA.ships, expected::shipRow),
                "search=firm",
                "company_name__isnull=true",
                "not__grade=GOLD&order_by=-motto");
        assertThat(application
                        .list(SingleRows.parse(SHIPS, Dialect.AWX, "7", "", Application.CONTEXT))
                        .rows())
                .containsExactly(expected.ship(DATA.ships.get(6)));
        assertThat(application.respond(FleetDtos_CompanyDtoFilters.schema(), Dialect.AWX, "4", ""))
                .startsWith("404");
    }

    @OnEachServer
    void daysArraysAndMapsWorkThroughARelation(Server server) throws Exception {
        callAs(server, true);
        Schema<OlderShip> schema = FleetDtos_OlderShipFilters.schema();
        List<OlderShip> rows = expected.each(DATA.ships, expected::olderShip);
        assertSameEnvelopes(
                schema,
                rows,
                "founded__gte=2000-01-05&order_by=-founded",
                "founded__isnull=true",
                "brands=cape",
                "not__brands=cape",
                "brands__isnull=true",
                "offices=bay",
                "not__offices=hub");
        for (String request : List.of("cf_ash=bay&sort=-id", "cf_ash__n=bay")) {
            ListQuery<OlderShip> query = Queries.parse(schema, Dialect.NAUTOBOT, request, Application.CONTEXT);
            assertSameEnvelope(query, rows);
        }
        Field<OlderShip, ?> contacts = FleetDtos_OlderShipFilters.CONTACTS;
        Sort<OlderShip> byEntry = new Sort<>(
                List.of(),
                contacts,
                true,
                Sort.Basis.VALUE,
                contacts.customFields().get(0));
        assertSameEnvelope(awx(schema, "").withOrder(List.of(byEntry)), rows);
    }

    private <T> void assertSameEnvelopes(Schema<T> schema, List<T> rows, String... awxRequests) {
        for (String request : awxRequests) {
            assertSameEnvelope(awx(schema, request), rows);
        }
    }

    private <T> void assertSameEnvelope(ListQuery<T> query, List<T> rows) {
        ResultPage<T> wanted = InMemory.list(query, rows);
        assertThat(wanted.rows()).as("%s", query).isNotEmpty();
        assertThat(Envelope.of(application.list(query)).json("/rows", Object::toString))
                .as("%s", query)
                .isEqualTo(Envelope.of(wanted).json("/rows", Object::toString));
    }

    @OnEachServer
    void aHiddenRowsKeyIsAsUnknownAsOneThatNoRowHas(Server server) throws Exception {
        callAs(server, false);
        assertThat(application.respond(SHIPS, Dialect.NAUTOBOT, "company=firme"))
                .startsWith("200");
        callAs(server, true);
        assertThat(application.respond(SHIPS, Dialect.NAUTOBOT, "company=firmd"))
                .startsWith("200");
        assertThat(application.respond(SHIPS, Dialect.NAUTOBOT, "company=firme").replace("firme", "firmz"))
                .startsWith("400")
                .isEqualTo(application.respond(SHIPS, Dialect.NAUTOBOT, "company=firmz"));
    }

    @OnEachServer
    void aConditionOnTheEntityBoundsTheDtosAndTheirCount(Server server) throws Exception {
        callAs(server, false);
        RowCondition<Ship> hasCrew = (ship, query, cb) -> {
            ship.fetch("company");
            query.distinct(true);
            return cb.gt(ship.join("crew").get("age"), 0);
        };
        List<ShipRow> wanted = DATA.ships.stream()
                .filter(ship -> ship.company != null && !ship.crew.isEmpty())
                .map(expected::shipRow)
                .toList();
        ListQuery<ShipRow> query = all(SHIP_ROWS).withPaging(Paging.of(0, 5));
        ResultPage<ShipRow> page = application.with(em -> application.jpa.list(query, Ship.class, hasCrew, em));
        assertThat(page.rows()).isEqualTo(wanted.subList(0, 5));
        assertThat(page.total()).isEqualTo(wanted.size()).isLessThan(DATA.ships.size());

        assertThatThrownBy(() ->
                        application.with(em -> application.jpa.list(query, Company.class, (row, q, cb) -> null, em)))
                .hasMessageContaining("ShipRow lists the entity " + Ship.class.getName());
    }

    @OnEachServer
    void aQueryForDtosFiltersAndOrdersTheApplicationsOwnStatement(Server server) throws Exception {
        callAs(server, true);
        ListQuery<ShipRow> query = awx(SHIP_ROWS, "not__motto=none&order_by=-company_name");
        List<Long> ids = application.with(entityManager -> {
            CriteriaQuery<Long> criteria = entityManager.getCriteriaBuilder().createQuery(Long.class);
            Root<Ship> ship = criteria.from(Ship.class);
            criteria.select(ship.get("id"))
                    .where(application.jpa.predicate(query, Ship.class, ship, criteria))
                    .orderBy(application.jpa.order(query, Ship.class, ship, criteria));
            return entityManager.createQuery(criteria).getResultList();
        });
        assertThat(ids)
                .isNotEmpty()
                .isEqualTo(InMemory.list(query, expected.each(DATA.ships, expected::shipRow))
                        .map(ShipRow::id)
                        .rows());
    }

    private static ShipSummary summary(Ship ship) {
        Company company = (Company) Hibernate.unproxy(ship.company);
        List<String> pennants = ship.pennants.stream().map(it -> it.name).toList();
        return new ShipSummary(ship.id, company == null ? null : company.name, pennants, "ship " + ship.id);
    }

    @OnEachServer
    void aMapperMakesTheDtosThatCannotBeSelected(Server server) throws Exception {
        callAs(server, false);
        ListQuery<ShipSummary> query = awx(SUMMARIES, "company_name__gt=firmc&order_by=-id");
        assertThatThrownBy(() -> application.list(query))
                .hasMessageContainingAll("ShipSummary.summary", "listMapped(query, Ship.class, mapper)");

        ResultPage<ShipSummary> page =
                application.with(em -> application.jpa.listMapped(query, Ship.class, DtosTest::summary, em));
        assertThat(page.rows())
                .hasSizeGreaterThan(10)
                .extracting(ShipSummary::summary)
                .isEqualTo(InMemory.list(query, expected.each(DATA.ships, DtosTest::summary))
                        .map(ShipSummary::summary)
                        .rows());
        // The page with its companies, their eager offices, the pennants, and the check that none of those is hidden.
        assertThat(application.statements).hasSize(4);
    }

    @Test
    void aMapperIsNeverHandedAHiddenRowUnlessItOptsOut() throws Exception {
        callAs(Server.H2, true);
        JpaBackEnd jpa = application.jpa;
        assertThatThrownBy(
                        () -> application.with(em -> jpa.listMapped(all(SUMMARIES), Ship.class, DtosTest::summary, em)))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContainingAll("'company'", "hidden", "withoutRelations()");
        assertThatThrownBy(() -> application.with(em -> jpa.withGraph("crew").list(all(SHIP_ENTITIES), em)))
                .hasMessageContainingAll("'crew'", "hidden");

        ListQuery<ShipSummary> withVisibleCompany = awx(SUMMARIES, "company_name__isnull=false");
        assertThat(application
                        .with(em -> jpa.listMapped(withVisibleCompany, Ship.class, DtosTest::summary, em))
                        .rows())
                .isNotEmpty();
        assertThat(application
                        .with(em ->
                                jpa.withoutRelations().listMapped(all(SUMMARIES), Ship.class, DtosTest::summary, em))
                        .rows())
                .hasSameSizeAs(DATA.ships);
    }

    @OnEachServer
    void anEntityGraphIsLoadedAfterThePageWithOneStatementForEachCollection(Server server) throws Exception {
        callAs(server, false);
        ResultPage<Ship> page = application.with(entityManager -> {
            EntityGraph<Ship> graph = entityManager.createEntityGraph(Ship.class);
            graph.addAttributeNodes("name", "crew");
            graph.addSubgraph("voyages").addAttributeNodes("ports");
            graph.addSubgraph("company").addAttributeNodes("trades");
            ListQuery<Ship> query = all(SHIP_ENTITIES).withPaging(Paging.of(2, 20));
            return application.jpa.withGraph(graph).list(query, entityManager);
        });
        // The page with its companies, their eager offices, four collections, and the count.
        assertThat(application.statements).hasSize(7);
        assertThat(page.map(DtosTest::sizes).rows())
                .isEqualTo(
                        DATA.ships.subList(2, 22).stream().map(DtosTest::sizes).toList());
    }

    private static List<Integer> sizes(Ship ship) {
        Company company = (Company) Hibernate.unproxy(ship.company);
        int ports = ship.voyages.stream().mapToInt(it -> it.ports.size()).sum();
        return Arrays.asList(ship.crew.size(), ports, company == null ? null : company.trades.size());
    }

    @Test
    void aMisspeltPathInAGraphIsAnError() throws Exception {
        callAs(Server.H2, false);
        application.jpa = application.jpa.withGraph("crew.stripes", "voyages.prots");
        assertThatThrownBy(() -> application.list(all(SHIP_ENTITIES)))
                .hasMessageContaining("'voyages.prots', which is no attribute");
    }

    @Test
    void aRingInATreeIsAnErrorThatNamesTheEntity() throws Exception {
        callAs(Server.H2, false);
        application.sql("update Company set parent_id = 1 where id = 1");
        try {
            assertThatThrownBy(() -> application.list(all(FleetDtos_SubsidiaryFilters.schema())))
                    .hasMessageContainingAll("would contain itself", "Company");
        } finally {
            application.sql("update Company set parent_id = null where id = 1");
        }
    }
}
