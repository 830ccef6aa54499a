package dev.filterable.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.QueryDialect;
import dev.filterable.inventory.InventoryApplication;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.boot.SpringApplication;

/** The inventory sample on a free loopback port. It starts on first use and stops with the JVM. */
final class Sample {
    /** Someone in the inventory who holds roles. */
    static final String CALLER = "admin2";

    static final String URL = "http://127.0.0.1:"
            + SpringApplication.run(new Class<?>[] {InventoryApplication.class, DeviceCards.class}, new String[] {
                        "--server.address=127.0.0.1",
                        "--server.port=0",
                        "--inventory.backend=memory",
                        "--logging.level.root=WARN"
                    })
                    .getEnvironment()
                    .getProperty("local.server.port");

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private static final Map<QueryDialect, JsonNode> DOCUMENTS = new HashMap<>();

    private Sample() {}

    /** Returns a collection's operation in the document that the sample serves. */
    static Document document(QueryDialect dialect, String collection) {
        JsonNode root = DOCUMENTS.computeIfAbsent(
                dialect,
                unused -> Document.read(get("/v3/api-docs/" + dialect.id()).body()));
        return new Document(
                root, root.get("paths").get(path(dialect, collection)).get("get"));
    }

    static String path(QueryDialect dialect, String collection) {
        return "/" + dialect.id() + "/" + collection;
    }

    static HttpResponse<String> get(String pathAndQuery) {
        return send(HttpRequest.newBuilder(URI.create(URL + pathAndQuery)).header("X-User", CALLER));
    }

    static HttpResponse<String> getAnonymously(String pathAndQuery) {
        return send(HttpRequest.newBuilder(URI.create(URL + pathAndQuery)));
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) {
        try {
            return HTTP.send(request.timeout(Duration.ofMinutes(1)).build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException | InterruptedException failed) {
            throw new IllegalStateException(failed);
        }
    }

    /** Returns the ids on a page of any dialect. */
    static List<Long> ids(JsonNode body) {
        List<Long> ids = new ArrayList<>();
        for (String rows : List.of("results", "resources", "data", "content")) {
            body.path(rows).forEach(row -> ids.add(row.get("id").asLong()));
        }
        return ids;
    }
}
