package dev.filterable.dialects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.inventory.InventoryApplication;
import dev.filterable.inventory.model.Device;
import jakarta.persistence.EntityManagerFactory;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;

/** Does to the sample what the vendors' own clients do. Each request goes to both back ends, which must agree. */
class VendorClientsTest {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** Stands for either server in absolute links. */
    private static final String ORIGIN = "http://sample";

    private static ConfigurableApplicationContext jpa;
    private static ConfigurableApplicationContext memory;

    private record Answer(int status, String body) {}

    @BeforeAll
    static void start() {
        jpa = start("jpa");
        memory = start("memory");
    }

    private static ConfigurableApplicationContext start(String backEnd) {
        return new SpringApplicationBuilder(InventoryApplication.class)
                .run(
                        "--server.port=0",
                        "--server.shutdown=immediate",
                        "--logging.level.root=warn",
                        "--inventory.backend=" + backEnd);
    }

    @AfterAll
    static void stop() {
        jpa.close();
        memory.close();
    }

    @Test
    void theAwxCommandFindsAFlagForEachFilter() {
        JsonNode options = Http.json(send("OPTIONS", "/awx/devices/").body());
        JsonNode device = get("/awx/devices/1/");
        List<String> flags = new ArrayList<>();
        for (Map.Entry<String, JsonNode> member : options.at("/actions/GET").properties()) {
            if (member.getValue().get("filterable").asBoolean()) {
                flags.add(member.getKey());
                JsonNode value = device.get(member.getKey());
                String sent = value.isArray() ? value.path(0).asString("None") : value.asString("None");
                JsonNode found = get("/awx/devices/?page_size=200&" + member.getKey() + "=" + Case.encode(sent));
                assertThat(found.get("results")).as(member.getKey()).contains(device);
                assertThat(found.get("count").asInt()).as(member.getKey()).isLessThan(120);
            }
        }
        assertThat(flags).contains("name", "status", "retired", "site", "tags").doesNotContain("custom_fields");
    }

    @Test
    void theAwxCommandSeesThatARowCannotBeChanged() throws Exception {
        HttpResponse<String> response = exchange(jpa, "OPTIONS", "/awx/devices/1/");
        assertThat(response.headers().firstValue("Allow").orElseThrow().split(",\\s*"))
                .containsExactlyInAnyOrder("GET", "HEAD", "OPTIONS");
    }

    @ParameterizedTest
    @CsvSource({
        "awx, '', /results, /url, /awx/%s/%d/",
        "nautobot, '', /results, /url, http://sample/nautobot/%s/%d/",
        "manageiq, expand=resources, /resources, /href, http://sample/manageiq/%s/%d",
        "concrete, '', /results, /url, http://sample/concrete/%s/%d/",
        "bluecat, '', /data, /_links/self/href, /bluecat/%s/%d"
    })
    void aRowsLinkLeadsToTheSameRow(String dialect, String query, String rows, String link, String expected) {
        for (String collection : Fixture.SCHEMAS.keySet()) {
            String list = "/" + dialect + "/" + collection;
            JsonNode row = get(list + "?" + query).at(rows).get(1);
            long id = row.get("id").asLong();
            assertThat(row.at(link).asString()).isEqualTo(expected.formatted(collection, id));
            for (String target : List.of(
                    list + "/" + id,
                    list + "/" + id + "/",
                    list + "/" + row.get("uid").asString())) {
                assertThat(get(target)).as(target).isEqualTo(row);
            }
        }
    }

    @Test
    void manageIqClientsLoadEachResultFromItsHref() {
        JsonNode resources =
                get("/manageiq/devices?filter%5B%5D=cpu_count%3E16").get("resources");
        assertThat(resources).isNotEmpty();
        for (JsonNode resource : resources) {
            JsonNode row = get(resource.get("href").asString());
            assertThat(row.get("id")).isEqualTo(resource.get("id"));
            assertThat(row.get("cpu_count").asInt()).isGreaterThan(16);
        }
    }

    @Test
    void manageIqClientsAskOneRowForFurtherAttributes() {
        JsonNode row = get("/manageiq/devices/1?attributes=name,interface_count,site,tags.name");
        assertThat(row.propertyNames()).containsExactly("href", "id", "name", "interface_count", "site", "tags");
        assertThat(get(row.at("/site/href").asString())).isEqualTo(row.get("site"));
        assertThat(row.at("/tags/0").propertyNames()).containsExactly("name");
    }

    /** It takes a record's endpoint from its URL, and two records are equal if their endpoints and ids are. */
    @Test
    void pynautobotTellsANestedSiteFromADeviceWithTheSameId() {
        JsonNode device = get("/nautobot/devices/1/?api_version=2.4");
        assertThat(device.at("/site/id")).isEqualTo(device.get("id"));
        assertThat(device.at("/site/url"))
                .isNotEqualTo(device.get("url"))
                .isEqualTo(get("/nautobot/sites/?id=1").at("/results/0/url"));
    }

    @Test
    void pynautobotLoadsWhatANestedRecordLacksFromItsUrl() {
        JsonNode site = get("/nautobot/devices/1/?depth=0").get("site");
        assertThat(site.propertyNames()).containsExactly("id", "url");
        assertThat(get(site.get("url").asString()).at("/region/name").asString())
                .isEqualTo(firstDevice().getSite().getRegion().getName());
    }

    @Test
    void pynautobotReadsThroughRelationsAtADepth() {
        JsonNode region = get("/nautobot/devices/?id=1&depth=2").at("/results/0/site/region");
        assertThat(region.get("name").asString())
                .isEqualTo(firstDevice().getSite().getRegion().getName());
        assertThat(region.get("parent").propertyNames()).containsExactly("id", "url");
    }

    private static Device firstDevice() {
        return Fixture.DATA.rows(Device.class).iterator().next();
    }

    @ParameterizedTest
    @CsvSource({
        "devices/1/, 5",
        "devices/?limit=0&depth=0, 5",
        "devices/?limit=0&depth=2, 7",
        "devices/?limit=0&depth=10, 7",
        "interfaces/?limit=0&depth=10, 4",
        "sites/?limit=0&depth=10, 4",
        "regions/?depth=10, 1"
    })
    void aDepthTakesFewStatementsHoweverManyRowsThereAre(String target, long most) {
        Statistics statistics = jpa.getBean(EntityManagerFactory.class)
                .unwrap(SessionFactory.class)
                .getStatistics();
        statistics.setStatisticsEnabled(true);
        statistics.clear();
        get("/nautobot/" + target);
        assertThat(statistics.getPrepareStatementCount()).isBetween(1L, most);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            awx      | {"detail":"Not found."}
            nautobot | {"detail":"Not found."}
            concrete | {"detail":"Not found."}
            manageiq | {"error":{"kind":"not_found","message":"There is no such Device.","klass":"ActiveRecord::RecordNotFound"}}
            bluecat  | {"status":404,"reason":"Not Found","code":"ResourceNotFound","message":"There is no such Device."}
            """)
    void aKeyThatNoRowHasIsTheDialects404(String dialect, String body) {
        List<String> keys = List.of(
                "999",
                "-1",
                "1.0",
                "abc",
                "%C3%A9",
                "1%20",
                "~00",
                "9223372036854775808",
                "9".repeat(5_000),
                "00000000-0000-0000-0000-000000000000");
        for (String key : keys) {
            assertThat(send("GET", "/" + dialect + "/devices/" + key)).as(key).isEqualTo(new Answer(404, body));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"awx/devices/1?nmae=x", "nautobot/devices/999?nmae=x", "manageiq/users/1?attributes=password"})
    void aBadParameterIsRefusedAsOnAList(String target) {
        assertThat(send("GET", "/" + target))
                .isEqualTo(send("GET", "/" + target.replaceFirst("/\\d+", "")))
                .extracting(Answer::status)
                .isEqualTo(400);
    }

    private static JsonNode get(String target) {
        Answer answer = send("GET", target.replace(ORIGIN, ""));
        assertThat(answer.status()).as("%s: %s", target, answer.body()).isEqualTo(200);
        return Http.json(answer.body());
    }

    private static Answer send(String method, String target) {
        Answer fromDatabase = send(jpa, method, target);
        Answer fromMemory = send(memory, method, target);
        assertThat(fromMemory.status()).as(target).isEqualTo(fromDatabase.status());
        assertThat(Http.json(fromMemory.body())).as(target).isEqualTo(Http.json(fromDatabase.body()));
        return fromDatabase;
    }

    private static Answer send(ConfigurableApplicationContext server, String method, String target) {
        try {
            HttpResponse<String> response = exchange(server, method, target);
            return new Answer(response.statusCode(), response.body().replace(originOf(server), ORIGIN));
        } catch (IOException | InterruptedException failed) {
            throw new AssertionError(target, failed);
        }
    }

    private static HttpResponse<String> exchange(ConfigurableApplicationContext server, String method, String target)
            throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(originOf(server) + target))
                .method(method, HttpRequest.BodyPublishers.noBody())
                .build();
        return CLIENT.send(request, HttpResponse.BodyHandlers.ofString());
    }

    private static String originOf(ConfigurableApplicationContext server) {
        return "http://127.0.0.1:" + server.getEnvironment().getRequiredProperty("local.server.port");
    }
}
