package dev.filterable.billing;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.persistence.EntityManagerFactory;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Runs the sample beside its old controller, and checks what its README says. */
class BillingTest {
    private static final HttpClient CLIENT = HttpClient.newHttpClient();
    private static final Path README = Path.of("README.md");

    private static ConfigurableApplicationContext application;

    @BeforeAll
    static void start() {
        application = SpringApplication.run(
                BillingApplication.class,
                "--server.port=0",
                "--logging.level.root=error",
                "--spring.jpa.properties.hibernate.generate_statistics=true");
    }

    @AfterAll
    static void stop() {
        application.close();
    }

    private static HttpResponse<String> get(String tenant, String path) throws IOException, InterruptedException {
        URI url =
                URI.create("http://127.0.0.1:" + application.getEnvironment().getProperty("local.server.port") + path);
        return CLIENT.send(
                HttpRequest.newBuilder(url).header("X-Tenant", tenant).build(), HttpResponse.BodyHandlers.ofString());
    }

    /** Returns the ids of the rows, or the status if it is not 200. */
    private static String answer(String tenant, String path) throws IOException, InterruptedException {
        HttpResponse<String> response = get(tenant, path);
        if (response.statusCode() != 200) {
            return String.valueOf(response.statusCode());
        }
        JsonNode body = JsonMapper.shared().readTree(response.body());
        return body.path(body.has("content") ? "content" : "results")
                .valueStream()
                .map(row -> row.path("id").toString())
                .collect(Collectors.joining(", "));
    }

    @Test
    void oldRequestsGetTheSameBytes() throws Exception {
        List<String> pages =
                List.of("", "page=0&size=2", "page=1&size=2", "page=2&size=2", "page=7", "size=5000", "size=5");
        List<String> orders = List.of(
                "",
                "sort=number,desc",
                "sort=totalAmount",
                "sort=issuedAt,DESC",
                "sort=paidAt&sort=id",
                "sort=paidAt,id,desc",
                "sort=status&sort=totalAmount,desc",
                "sort=customer.companyName&sort=id,desc");
        for (String tenant : List.of("north", "south", "nobody")) {
            for (String page : pages) {
                for (String order : orders) {
                    String request = "/invoices?" + page + "&" + order;
                    HttpResponse<String> before = get(tenant, "/before" + request);

                    assertThat(before.statusCode()).as(request).isEqualTo(200);
                    assertThat(get(tenant, request).body())
                            .as("%s for %s", request, tenant)
                            .isEqualTo(before.body());
                }
            }
        }
    }

    @Test
    void theRequestsInTheReadmeGetTheirRows() throws Exception {
        List<MatchResult> rows = Pattern.compile("(?m)^\\| `(/.*?)` \\| (.*?) \\|")
                .matcher(Files.readString(README))
                .results()
                .toList();

        assertThat(rows).hasSize(8);
        for (MatchResult row : rows) {
            assertThat(answer("north", row.group(1))).as(row.group(1)).isEqualTo(row.group(2));
        }
    }

    @Test
    void theDiffInTheReadmeIsTheCodeAndHasFiveLinesBesideTheAnnotation() throws Exception {
        List<String> readme = Files.readAllLines(README);
        List<String> added = marked(readme, "+");

        assertThat(added).filteredOn(line -> !line.startsWith("@Filterable")).hasSize(5);
        assertThat(linesUnder("src/main")).containsAll(added);
        assertThat(linesUnder("src/main").stream()
                        .filter(line -> line.startsWith("filterable.") && !line.contains("openapi")))
                .isSubsetOf(added);
        assertThat(linesUnder("src/test")).containsAll(marked(readme, "-"));
    }

    private static List<String> marked(List<String> diff, String sign) {
        return diff.stream()
                .filter(line -> line.startsWith(sign))
                .map(line -> line.substring(1).strip())
                .toList();
    }

    private static List<String> linesUnder(String folder) throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.readAllLines(file).forEach(line -> lines.add(line.strip()));
            }
        }
        return lines;
    }

    @Test
    void aTenantFindsOnlyItsOwnRows() throws Exception {
        assertThat(answer("south", "/invoices?customer__companyName__icontains=fjord"))
                .isEqualTo("7");
        assertThat(answer("south", "/invoices?not__status=PAID")).isEqualTo("7");
        assertThat(answer("south", "/invoices?or__id=1&or__id=6")).isEqualTo("6");
        assertThat(answer("south", "/customers?invoiceNumbers__startswith=N")).isEmpty();
    }

    @Test
    void aPageLoadsNoEntityAndTakesOneStatementForItsCollection() throws Exception {
        Statistics statistics = application
                .getBean(EntityManagerFactory.class)
                .unwrap(SessionFactory.class)
                .getStatistics();
        // The first request may ask the database for the types of its columns.
        get("north", "/invoices?size=3");
        statistics.clear();

        assertThat(answer("north", "/invoices?size=3")).isEqualTo("1, 2, 3");
        assertThat(statistics.getEntityLoadCount()).isZero();
        assertThat(statistics.getPrepareStatementCount())
                .as("the page, its lines and the total")
                .isEqualTo(3);
    }

    @Test
    void theDocumentHasTheFiltersAndOneSetOfPagingParameters() throws Exception {
        String text = get("north", "/v3/api-docs").body();
        JsonNode operation = JsonMapper.shared()
                .readTree(text)
                .path("paths")
                .path("/invoices")
                .path("get");

        assertThat(operation.path("parameters").valueStream().map(parameter -> parameter
                        .path("name")
                        .asString()))
                .containsOnlyOnce("page", "size", "sort", "totalAmount__gte", "customer__companyName")
                .doesNotContain("page_size", "pageable", "query");
        assertThat(text)
                .contains("companyName", "invoiceNumbers")
                .doesNotContain("total_amount", "creditScore", "internalNote");
    }
}
