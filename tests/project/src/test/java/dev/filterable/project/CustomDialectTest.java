package dev.filterable.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.filterable.Access;
import dev.filterable.InMemory;
import dev.filterable.Lookup;
import dev.filterable.QueryDialect;
import dev.filterable.RequestContext;
import dev.filterable.inventory.model.Device;
import dev.filterable.inventory.model.DeviceFilters;
import dev.filterable.inventory.model.Inventory;
import dev.filterable.rest.Dialects;
import dev.filterable.web.EndpointRequest;
import dev.filterable.web.EndpointResponse;
import dev.filterable.web.ListEndpoint;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The manual's own dialect, compiled in a package of its own, found by name, and served over HTTP. */
class CustomDialectTest {
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final List<Device> DEVICES = StreamSupport.stream(
                    Inventory.builtIn().rows(Device.class).spliterator(), false)
            .toList();
    private static final Access GUEST =
            Access.all().without(DeviceFilters.MEMORY_MB).narrow(DeviceFilters.NAME, Lookup.EXACT);
    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    @TempDir
    static Path folder;

    private static String source;
    private static Path classes;
    private static URLClassLoader loader;
    private static HttpServer server;

    private record Answer(int status, String mediaType, JsonNode body) {
        String firstProblem() {
            return status + " " + body.at("/problems/0/code").asString();
        }
    }

    @BeforeAll
    static void compileAndServe() throws IOException {
        String page = Files.readString(Path.of("../../docs/custom-dialects.md"));
        source = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
                .matcher(page)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        classes = folder.resolve("classes");
        Path file = Files.writeString(folder.resolve("SearchDialect.java"), source);
        assertThat(javac("-proc:none", "-Xlint:all,-path", "-Werror", "-d", classes.toString(), file.toString()))
                .isEmpty();
        Path services = Files.createDirectories(classes.resolve("META-INF/services"));
        Files.writeString(services.resolve(QueryDialect.class.getName()), "com.example.search.SearchDialect\n");

        loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, CustomDialectTest.class.getClassLoader());
        ListEndpoint<Device> endpoint = ListEndpoint.of(DeviceFilters.schema(), Dialects.named("search", loader));
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/staff", exchange -> serve(exchange, endpoint, Access.all()));
        server.createContext("/guest", exchange -> serve(exchange, endpoint, GUEST));
        server.start();
    }

    @AfterAll
    static void stop() throws IOException {
        server.stop(0);
        loader.close();
    }

    /** Returns what the compiler printed. */
    private static String javac(String... arguments) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        ToolProvider.getSystemJavaCompiler().run(null, output, output, arguments);
        return output.toString(UTF_8);
    }

    private static void serve(HttpExchange exchange, ListEndpoint<Device> endpoint, Access access) throws IOException {
        URI uri = exchange.getRequestURI();
        EndpointResponse response = endpoint.handle(
                EndpointRequest.of("GET", baseUrl(), uri.getRawPath(), uri.getRawQuery()),
                RequestContext.defaults().withAccess(access),
                query -> InMemory.list(query, DEVICES));
        byte[] body = response.body().getBytes(UTF_8);
        response.headers().forEach(exchange.getResponseHeaders()::set);
        exchange.sendResponseHeaders(response.status(), body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    private static String baseUrl() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private static Answer get(String path, String search, String more) throws Exception {
        URI uri = URI.create(baseUrl() + path + "?q=" + URLEncoder.encode(search, UTF_8) + more);
        HttpResponse<String> response =
                CLIENT.send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofString());
        String mediaType = response.headers().firstValue("Content-Type").orElseThrow();
        return new Answer(response.statusCode(), mediaType, JsonMapper.shared().readTree(response.body()));
    }

    @Test
    void theExampleIsShortAndUsesOnlyThePublicApi() {
        assertThat(source.lines().count()).isLessThan(100);
        assertThat(source).startsWith("package com.example.").doesNotContain(".internal");
    }

    @Test
    void itFiltersOrdersAndPages() throws Exception {
        List<Long> matching = DEVICES.stream()
                .filter(device -> device.getId() != 3 && (device.getMemoryMb() > 4096 || device.getId() < 9))
                .map(Device::getId)
                .sorted(Comparator.reverseOrder())
                .toList();
        assertThat(matching).hasSizeBetween(9, DEVICES.size() - 5);

        Answer answer = get("/staff", "-id:3 (memory_mb:>4096 | id:<9)", "&sort=-id&page=2&per_page=4");

        assertThat(answer.body.get("total").asInt()).isEqualTo(matching.size());
        assertThat(answer.body.get("results").valueStream().map(row -> row.get("id")
                        .asLong()))
                .containsExactlyElementsOf(matching.subList(4, 8));
    }

    @Test
    void aTypoIsA400() throws Exception {
        assertThat(get("/staff", "cpu_count:>many", "").firstProblem()).isEqualTo("400 INVALID_VALUE");
        assertThat(get("/staff", "id:1", "&pgae=2").firstProblem()).isEqualTo("400 UNKNOWN_PARAMETER");
        for (String malformed : List.of("(id:1", "id:1)", "id", "id:1 |", "()")) {
            assertThat(get("/staff", malformed, "").firstProblem())
                    .as(malformed)
                    .isEqualTo("400 INVALID_SYNTAX");
        }
        assertThat(get("/staff", "nmae:x", "").mediaType).startsWith("application/problem+json");
    }

    @Test
    void limitsAreEnforced() throws Exception {
        assertThat(get("/staff", "(".repeat(32) + "id:1" + ")".repeat(32), "").status)
                .isEqualTo(200);
        assertThat(get("/staff", "(".repeat(33) + "id:1" + ")".repeat(33), "").firstProblem())
                .isEqualTo("400 LIMIT_EXCEEDED");
        assertThat(get("/staff", "id:1 ".repeat(1001), "").firstProblem()).isEqualTo("400 LIMIT_EXCEEDED");
        assertThat(get("/staff", "", "&per_page=5000").body.get("limit").asInt())
                .isEqualTo(100);
    }

    @Test
    void accessIsEnforced() throws Exception {
        assertThat(get("/staff", "memory_mb:>1 name:*o*", "&sort=memory_mb")
                        .body
                        .at("/results/0")
                        .has("memory_mb"))
                .isTrue();

        assertThat(get("/guest", "memory_mb:>1", "").firstProblem()).isEqualTo("400 UNKNOWN_FIELD");
        assertThat(get("/guest", "name:*o*", "").firstProblem()).isEqualTo("400 UNSUPPORTED_LOOKUP");
        assertThat(get("/guest", "", "&sort=memory_mb").firstProblem()).isEqualTo("400 INVALID_ORDER_FIELD");
        assertThat(get("/guest", "", "").body.at("/results/0").propertyNames())
                .contains("name")
                .doesNotContain("memory_mb");
    }

    @Test
    void theProcessorDocumentsItOnlyForATypeThatNamesIt() throws Exception {
        assertThat(process("Named", "(namedDialects = \"search\")")).isEmpty();
        assertThat(process("Silent", "")).isEmpty();

        Path documents = folder.resolve("processed/META-INF/filterable/openapi/search");
        assertThat(documents.toFile().list()).containsExactly("Named.json");
        assertThat(Files.readString(documents.resolve("Named.json"))).contains("\"per_page\"", "`page_count`");
        assertThat(process("Misspelt", "(namedDialects = \"serach\")"))
                .contains("Misspelt.java:1", "[FilterableDialect]", "Did you mean 'search'?");
    }

    /** Runs javac by itself, so that the processor and the dialect share a processor path as they do in a build. */
    private static String process(String type, String settings) throws Exception {
        Path file = Files.writeString(
                folder.resolve(type + ".java"),
                "@dev.filterable.Filterable" + settings + " record " + type + "(long id, int pageCount) {}");
        Process javac = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "javac").toString(),
                        "-cp",
                        CLASS_PATH,
                        "-processorpath",
                        CLASS_PATH + File.pathSeparator + classes,
                        "-processor",
                        "dev.filterable.processor.FilterableProcessor",
                        "-d",
                        folder.resolve("processed").toString(),
                        file.toString())
                .redirectErrorStream(true)
                .start();
        return new String(javac.getInputStream().readAllBytes(), UTF_8);
    }
}
