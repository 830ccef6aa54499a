package dev.filterable.jpa.mappings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.jpa.Server;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hibernate.cfg.AvailableSettings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A response is the same, byte for byte, whether the hidden rows are in the database or deleted.
 * {@code -Dfilterable.test.seed} draws other rows and requests.
 */
class HiddenRowsTest {
    private static final long SEED = Long.getLong("filterable.test.seed", 1);
    private static final int BOARDS = 6;
    private static final int ITEMS = 12;
    private static final int REQUESTS_PER_DIALECT = 12;

    enum Hiding {
        WITH_VISIBLE(HiddenRows_RuleBoardFilters.schema(), HiddenRows_RuleItemFilters.schema()),
        FILTER(HiddenRows_FilterBoardFilters.schema(), HiddenRows_FilterItemFilters.schema()),
        FILTER_ON_LOAD_BY_KEY(HiddenRows_KeyFilterBoardFilters.schema(), HiddenRows_KeyFilterItemFilters.schema()),
        TENANT_ID(HiddenRows_TenantBoardFilters.schema(), HiddenRows_TenantItemFilters.schema()),
        SQL_RESTRICTION(HiddenRows_RestrictedBoardFilters.schema(), HiddenRows_RestrictedItemFilters.schema()),
        SOFT_DELETE(HiddenRows_SoftBoardFilters.schema(), HiddenRows_SoftItemFilters.schema());

        @SuppressWarnings("ImmutableEnumChecker") // A schema is immutable.
        final Schema<?> boards;

        @SuppressWarnings("ImmutableEnumChecker")
        final Schema<?> items;

        Hiding(Schema<?> boards, Schema<?> items) {
            this.boards = boards;
            this.items = items;
        }
    }

    static Stream<Arguments> eachWayOnEachServer() {
        return Stream.of(Hiding.values())
                .flatMap(way -> Server.available().stream().map(server -> Arguments.of(way, server)));
    }

    @ParameterizedTest(name = "by {0} on {1}")
    @MethodSource("eachWayOnEachServer")
    void aHiddenRowDoesNotExist(Hiding way, Server server) throws Exception {
        Random random = new Random(SEED);
        try (Application application = start(way, server)) {
            insertRows(application, way, random);
            List<RandomRequests.Request> requests = requests(way, random);
            List<String> withHiddenRows = respond(application, requests);
            deleteHiddenRows(application, way);
            List<String> without = respond(application, requests);

            for (int i = 0; i < requests.size(); i++) {
                assertThat(withHiddenRows.get(i))
                        .as("%s ?%s", requests.get(i).dialect(), requests.get(i).rawQuery())
                        .isEqualTo(without.get(i));
            }
            assertThat(without).noneMatch(response -> response.contains("The database cannot"));
            assertThat(without)
                    .filteredOn(response -> response.matches("200 .*\"id\":.*"))
                    .hasSizeGreaterThan(requests.size() / 2);
            assertThat(without).anyMatch(response -> response.contains("is known as 'item3'"));
        }
    }

    @ParameterizedTest(name = "by {0} on {1}")
    @MethodSource("eachWayOnEachServer")
    void aHiddenRowIsAsMissingAsADeletedOne(Hiding way, Server server) throws Exception {
        try (Application application = start(way, server)) {
            insertRows(application, way, new Random(SEED));
            List<String> with = singleRows(application, way);
            deleteHiddenRows(application, way);
            assertThat(with).containsExactlyElementsOf(singleRows(application, way));
            assertThat(with).filteredOn(response -> response.startsWith("404")).hasSize(4);
            assertThat(with).filteredOn(response -> response.startsWith("200")).hasSize(20);
        }
    }

    private static List<String> singleRows(Application application, Hiding way) {
        List<String> responses = new ArrayList<>();
        for (Schema<?> schema : List.of(way.boards, way.items)) {
            for (int id = 1; id <= BOARDS; id++) {
                responses.add(application.respond(schema, Dialect.NAUTOBOT, String.valueOf(id), "depth=2"));
                responses.add(application.respond(schema, Dialect.MANAGEIQ, String.valueOf(id), ""));
            }
        }
        return responses;
    }

    private static Application start(Hiding way, Server server) throws Exception {
        Application application = new Application(server);
        // Hibernate would join these eager relations to more than MariaDB's 61 tables.
        application.settings.put(AvailableSettings.MAX_FETCH_DEPTH, "2");
        if (way == Hiding.TENANT_ID) {
            application.settings.put(AvailableSettings.MULTI_TENANT_IDENTIFIER_RESOLVER, new HiddenRows.OurTenant());
        }
        application.start(way.boards.rowType(), way.items.rowType());
        if (way == Hiding.SOFT_DELETE) {
            application.sql("alter table Item drop column tenant", "alter table Item add column tenant varchar(9)");
        } else if (way == Hiding.WITH_VISIBLE) {
            application.jpa = application.jpa.withVisible(
                    HiddenRows.RuleItem.class, (item, query, cb) -> cb.equal(item.get("tenant"), HiddenRows.OURS));
        } else if (way == Hiding.FILTER || way == Hiding.FILTER_ON_LOAD_BY_KEY) {
            application.eachSession = session -> session.enableFilter("own").setParameter("name", HiddenRows.OURS);
        }
        return application;
    }

    /** Every third item is hidden, and any row may refer to any other. */
    private static void insertRows(Application application, Hiding way, Random random) throws SQLException {
        List<String> sql = new ArrayList<>();
        for (int board = 1; board <= BOARDS; board++) {
            sql.add("insert into Board (id) values (" + board + ")");
        }
        for (int item = 1; item <= ITEMS; item++) {
            sql.add(
                    "insert into Item (id, name, tenant, parent_id, board_id, coverOf_id) values (%d, 'item%d', '%s', %s, %d, %s)"
                            .formatted(
                                    item,
                                    item,
                                    item % 3 == 0 ? "theirs" : HiddenRows.OURS,
                                    item < 3 ? null : 1 + random.nextInt(item - 1),
                                    1 + random.nextInt(BOARDS),
                                    item < BOARDS ? item : null));
        }
        List<Integer> items =
                new ArrayList<>(IntStream.rangeClosed(1, ITEMS).boxed().toList());
        for (int board = 1; board <= BOARDS; board++) {
            Collections.shuffle(items, random);
            // The first board's relations all lead to a hidden item.
            int[] some = IntStream.range(0, 3).map(items::get).toArray();
            int first = board == 1 ? 3 : some[0];
            for (String column : toOneColumns(way)) {
                sql.add("update Board set %s = %d where id = %d"
                        .formatted(column, board == 1 ? 3 : items.get(random.nextInt(ITEMS)), board));
            }
            sql.add("insert into featured (board, item) values (%d, %d)".formatted(board, first));
            for (int place = 0; place < (board == 1 ? 1 : some.length); place++) {
                int item = place == 0 ? first : some[place];
                sql.add("insert into starred (board, item) values (%d, %d)".formatted(board, item));
                sql.add("insert into queued (board, item, place) values (%d, %d, %d)".formatted(board, item, place));
            }
        }
        application.sql(sql.toArray(String[]::new));
    }

    private static List<String> toOneColumns(Hiding way) {
        return way == Hiding.SOFT_DELETE ? List.of("pinned_id") : List.of("pinned_id", "latest_id");
    }

    private static void deleteHiddenRows(Application application, Hiding way) throws SQLException {
        for (String column : toOneColumns(way)) {
            application.sql("update Board set " + column + " = null where mod(" + column + ", 3) = 0");
        }
        application.sql(
                "update Item set parent_id = null where mod(parent_id, 3) = 0",
                "delete from featured where mod(item, 3) = 0",
                "delete from starred where mod(item, 3) = 0",
                "delete from queued where mod(item, 3) = 0",
                "delete from Item where tenant = 'theirs'");
    }

    private static List<RandomRequests.Request> requests(Hiding way, Random random) {
        RandomRequests source = new RandomRequests(random, ITEMS);
        List<RandomRequests.Request> requests = new ArrayList<>();
        for (Schema<?> schema : List.of(way.boards, way.items)) {
            for (Dialect dialect : Dialect.values()) {
                requests.add(new RandomRequests.Request(
                        schema, dialect, dialect == Dialect.MANAGEIQ ? "expand=resources" : ""));
                for (int i = 0; i < REQUESTS_PER_DIALECT; i++) {
                    requests.add(source.next(schema, dialect));
                }
            }
            for (int depth = 0; depth <= 3; depth++) {
                requests.add(new RandomRequests.Request(schema, Dialect.NAUTOBOT, "depth=" + depth));
            }
            for (Relation<?, ?> relation : schema.relations()) {
                requests.add(new RandomRequests.Request(
                        schema, Dialect.MANAGEIQ, "expand=resources&attributes=" + relation));
                requests.add(new RandomRequests.Request(schema, Dialect.NAUTOBOT, relation + "=item3"));
                requests.add(new RandomRequests.Request(schema, Dialect.AWX, relation + "=3"));
                requests.add(new RandomRequests.Request(schema, Dialect.AWX, relation + "__isnull=true"));
            }
        }
        return requests;
    }

    private static List<String> respond(Application application, List<RandomRequests.Request> requests) {
        return requests.stream()
                .map(request -> {
                    try {
                        return application.respond(request.schema(), request.dialect(), request.rawQuery());
                    } catch (RuntimeException | AssertionError failure) {
                        throw new AssertionError(
                                request.dialect() + " " + request.schema().name() + "?" + request.rawQuery(), failure);
                    }
                })
                .toList();
    }
}
