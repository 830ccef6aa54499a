package dev.filterable.dialects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.filterable.Dialect;
import dev.filterable.inventory.InventoryApplication;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import jakarta.persistence.EntityManagerFactory;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;

/**
 * The sample server on each database, over HTTP. The system properties {@code filterable.test.postgresql} and
 * {@code filterable.test.mariadb} take the JDBC URL of a server, on which the test then works in a schema of its own.
 */
class SampleServerTest {
    private static final String SCHEMA = "filterable_sample_test";
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Test
    void everyCaseOnH2() throws Exception {
        checkCases();
    }

    @Test
    void everyCaseOnPostgres() throws Exception {
        String named = System.getProperty("filterable.test.postgresql", "");
        try (EmbeddedPostgres embedded = named.isEmpty() ? embeddedPostgres() : null) {
            String url = named.isEmpty() ? embedded.getJdbcUrl("postgres", "postgres") : named;
            execute(url, "drop schema if exists " + SCHEMA + " cascade", "create schema " + SCHEMA);
            checkCases("--spring.datasource.url=" + url + (url.contains("?") ? "&" : "?") + "currentSchema=" + SCHEMA);
        }
    }

    @Test
    void everyCaseOnMariaDb() throws Exception {
        String url = System.getProperty("filterable.test.mariadb", "");
        assumeFalse(url.isEmpty(), "no MariaDB is named");
        execute(url, "drop schema if exists " + SCHEMA, "create schema " + SCHEMA);
        checkCases("--spring.datasource.url=" + url.replaceFirst("(//[^/]*/)[^?]*", "$1" + SCHEMA));
    }

    @Test
    void aDatabaseWithRowsIsServedAsItIs(@TempDir Path folder) throws Exception {
        String url = "jdbc:h2:" + folder.resolve("inventory");
        String[] settings = {"--spring.datasource.url=" + url, "--spring.datasource.username=sa"};
        start(settings).close();
        execute(url + ";USER=sa", "delete from addresses where id > 1");
        try (ConfigurableApplicationContext server = start(settings)) {
            assertThat(ids(Http.json(get(server, "/awx/addresses", null).body())))
                    .containsExactly(1L);
            assertThat(ids(Http.json(
                            get(server, "/awx/tags?name__regex=%5EFoo$", null).body())))
                    .containsExactly(1L);
        }
    }

    @Test
    void theBackEndInMemoryStartsNoDatabase() throws Exception {
        try (ConfigurableApplicationContext server = start("--inventory.backend=memory")) {
            assertThat(server.getBeanNamesForType(EntityManagerFactory.class)).isEmpty();
            assertThat(ids(Http.json(get(server, "/awx/tags?id=1", null).body())))
                    .containsExactly(1L);
        }
    }

    @Test
    void anUnknownBackEndIsNamed() {
        assertThatThrownBy(() -> start("--inventory.backend=mongo"))
                .rootCause()
                .hasMessageContainingAll("mongo", "jpa or memory");
    }

    private static void checkCases(String... settings) throws Exception {
        try (ConfigurableApplicationContext server = start(settings)) {
            SoftAssertions softly = new SoftAssertions();
            for (Case request : Case.all()) {
                String expand = request.dialect() == Dialect.MANAGEIQ
                                && !request.query().contains("expand=")
                        ? "&expand=resources"
                        : "";
                String target = "/" + request.dialect().name().toLowerCase(Locale.ROOT) + "/" + request.collection()
                        + "?" + request.query() + expand;
                HttpResponse<String> response = get(server, target, request.user());
                softly.assertThat(response.statusCode()).as("%s", request).isEqualTo(request.status());
                if (response.statusCode() == 200) {
                    List<Long> ids = ids(Http.json(response.body()));
                    softly.assertThat(
                                    request.ordered()
                                            ? ids
                                            : ids.stream().sorted().toList())
                            .as("%s", request)
                            .isEqualTo(request.ids());
                }
            }
            softly.assertAll();
            checkStatements(server);
        }
    }

    /** Devices show four to-many relations. */
    private static void checkStatements(ConfigurableApplicationContext server) throws Exception {
        Statistics statistics = server.getBean(EntityManagerFactory.class)
                .unwrap(SessionFactory.class)
                .getStatistics();
        statistics.setStatisticsEnabled(true);
        Map<String, Integer> most = Map.of(
                "/nautobot/devices?limit=50",
                2 + 4,
                "/awx/interfaces?page_size=50",
                2,
                "/bluecat/addresses?limit=50",
                1,
                "/manageiq/devices?limit=50&expand=resources&attributes=site,interfaces",
                2 + 1);
        for (Map.Entry<String, Integer> request : most.entrySet()) {
            statistics.clear();
            assertThat(get(server, request.getKey(), null).statusCode()).isEqualTo(200);
            assertThat(statistics.getPrepareStatementCount())
                    .as(request.getKey())
                    .isBetween(1L, (long) request.getValue());
        }
    }

    private static List<Long> ids(JsonNode body) {
        return Stream.of("results", "resources", "data")
                .flatMap(rows -> body.path(rows).valueStream())
                .map(row -> row.get("id").asLong())
                .toList();
    }

    private static ConfigurableApplicationContext start(String... settings) {
        Stream<String> common =
                Stream.of("--server.port=0", "--server.shutdown=immediate", "--logging.level.root=warn");
        return new SpringApplicationBuilder(InventoryApplication.class)
                .run(Stream.concat(common, Stream.of(settings)).toArray(String[]::new));
    }

    private static HttpResponse<String> get(ConfigurableApplicationContext server, String target, String user)
            throws Exception {
        String port = server.getEnvironment().getRequiredProperty("local.server.port");
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + target));
        if (user != null) {
            request.header("X-User", user);
        }
        return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    private static EmbeddedPostgres embeddedPostgres() throws IOException {
        return EmbeddedPostgres.builder()
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setLocaleConfig("locale", "C")
                .start();
    }

    private static void execute(String url, String... statements) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        }
    }
}
