package dev.filterable.dialects.writing;

import static dev.filterable.inventory.model.DeviceFilters.CPU_COUNT;
import static dev.filterable.inventory.model.DeviceFilters.RETIRED;
import static dev.filterable.inventory.model.DeviceFilters.schema;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.Filterable;
import dev.filterable.ListQuery;
import dev.filterable.Paging;
import dev.filterable.dialects.Fixture;
import dev.filterable.inventory.InventoryApplication;
import dev.filterable.inventory.model.Device;
import dev.filterable.rest.TargetServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** The reader, over HTTP against the sample, and against transports that misbehave. */
class ReadingPagesTest {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final ListQuery<Device> QUERY =
            ListQuery.of(schema(), CPU_COUNT.gte(2)).withOrder(List.of(RETIRED.descending()));

    private static ConfigurableApplicationContext sample;

    private final List<String> sent = new ArrayList<>();

    @Filterable
    record Keyless(String name) {}

    @BeforeAll
    static void startSample() {
        sample = new SpringApplicationBuilder(InventoryApplication.class)
                .run(
                        "--server.port=0",
                        "--server.shutdown=immediate",
                        "--logging.level.root=warn",
                        "--inventory.backend=memory");
    }

    @AfterAll
    static void stopSample() {
        sample.close();
    }

    @ParameterizedTest
    @EnumSource
    void readsEveryPageOnceAndInOrder(Dialect dialect) {
        List<Long> expected = Fixture.ids(QUERY);

        List<Map<String, Object>> rows =
                read(dialect, QUERY.withPaging(Paging.of(0, 7))).toList();

        assertThat(ids(rows.stream())).hasSizeGreaterThan(50).isEqualTo(expected);
        assertThat(rows).allSatisfy(row -> assertThat(row).containsKey("name"));
        assertThat(sent).hasSize((expected.size() + 6) / 7);
    }

    @ParameterizedTest
    @EnumSource
    void startsAtTheQuerysPageOrElseAtTheServersFirst(Dialect dialect) {
        List<Long> expected = Fixture.ids(QUERY);

        assertThat(ids(read(dialect, QUERY.withPaging(Paging.of(20, 10)))))
                .isEqualTo(expected.subList(20, expected.size()));
        assertThat(ids(read(dialect, QUERY))).isEqualTo(expected);
        assertThat(read(dialect, QUERY.withFilter(Filter.never()))).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void fetchesOnlyThePagesThatAreNeeded(Dialect dialect) {
        Stream<Map<String, Object>> rows = read(dialect, QUERY.withPaging(Paging.of(0, 5)));
        assertThat(sent).isEmpty();

        assertThat(rows.limit(10).toList()).hasSize(10);
        assertThat(sent).hasSize(2);
    }

    @Test
    void theKeyBreaksTiesWhereTheProductCanOrder() {
        assertThat(firstQuery(TargetServer.awx(), QUERY)).isEqualTo("cpu_count__gte=2&order_by=-retired,id");
        assertThat(firstQuery(TargetServer.concrete(), QUERY)).endsWith("&ordering=-retired,id,creation_date");
        assertThat(firstQuery(TargetServer.nautobot2(), QUERY)).endsWith("&sort=-retired,id");
        assertThat(firstQuery(TargetServer.manageIq(), QUERY))
                .endsWith("&sort_by=retired,id&sort_order=desc,asc&expand=resources");
        assertThat(firstQuery(TargetServer.nautobot1(), QUERY.withOrder(List.of())))
                .isEqualTo("cpu_count__gte=2");
    }

    @Test
    void aProductsPagesAreNotReadWithoutAKey() {
        ListQuery<Keyless> all = ListQuery.of(ReadingPagesTest_KeylessFilters.schema(), Filter.always());

        assertThat(Written.refusal(() -> firstQuery(TargetServer.awx(), all)).reason())
                .contains("Give the type its key");
    }

    @Test
    void aLinkChangesNeitherTheFilterNorTheAddress() {
        TargetServer.Transport reordering = query -> {
            sent.add(query);
            return query.contains("page=2")
                    ? Map.of("results", List.of(Map.of("id", 2)))
                    : Map.of("results", List.of(), "next", "https://other.example/?or__name=a&page=2&cpu_count__gte=9");
        };

        assertThat(ids(TargetServer.awx().read(QUERY, reordering))).containsExactly(2L);
        assertThat(sent).endsWith("cpu_count__gte=2&order_by=-retired,id&page=2");
    }

    @Test
    void aLinkThatLeadsBackIsAnError() {
        TargetServer.Transport stuck = query -> Map.of("results", List.of(Map.of("id", 1)), "next", "/hosts/?page=2");

        assertThatIllegalStateException()
                .isThrownBy(() -> ids(TargetServer.awx().read(QUERY, stuck)))
                .withMessageContaining("leads back");
    }

    @Test
    void anErrorBodyIsNeverTakenForAnEmptyPage() {
        assertThatIllegalStateException()
                .isThrownBy(() -> ids(TargetServer.awx().read(QUERY, query -> Map.of("detail", "Invalid token."))))
                .withMessageContainingAll("'results'", "Invalid token.");
        assertThatIllegalStateException()
                .isThrownBy(() -> ids(TargetServer.awx().read(QUERY, query -> null)));
    }

    @Test
    void theTransportsFailuresReachTheCaller() {
        IOException failure = new IOException("refused");

        assertThatExceptionOfType(UncheckedIOException.class)
                .isThrownBy(() -> ids(TargetServer.awx().read(QUERY, query -> {
                    throw failure;
                })))
                .withCause(failure);
        assertThatExceptionOfType(UncheckedIOException.class)
                .isThrownBy(() -> ids(TargetServer.awx().read(QUERY, query -> {
                    throw new InterruptedException();
                })));
        assertThat(Thread.interrupted()).isTrue();
    }

    private Stream<Map<String, Object>> read(Dialect dialect, ListQuery<Device> query) {
        String devices = "http://127.0.0.1:" + sample.getEnvironment().getRequiredProperty("local.server.port") + "/"
                + dialect.name().toLowerCase(Locale.ROOT) + "/devices?";
        return TargetServer.speaking(dialect).read(query, text -> {
            sent.add(text);
            HttpRequest request =
                    HttpRequest.newBuilder(URI.create(devices + text)).build();
            String body =
                    CLIENT.send(request, HttpResponse.BodyHandlers.ofString()).body();
            return JsonMapper.shared().readValue(body, new TypeReference<Map<String, Object>>() {});
        });
    }

    private String firstQuery(TargetServer target, ListQuery<?> query) {
        List<Map<String, Object>> rows = target.read(query, text -> {
                    sent.add(text);
                    return Map.of("results", List.of(), "resources", List.of());
                })
                .toList();
        assertThat(rows).isEmpty();
        return sent.get(sent.size() - 1);
    }

    private static List<Long> ids(Stream<Map<String, Object>> rows) {
        return rows.map(row -> ((Number) row.get("id")).longValue()).toList();
    }
}
