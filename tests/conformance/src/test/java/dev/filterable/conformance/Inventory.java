package dev.filterable.conformance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The inventory sample's own jar, started once for all tests and stopped when the JVM ends. */
final class Inventory implements Api {
    static final List<String> COLLECTIONS =
            List.of("regions", "sites", "tags", "users", "devices", "interfaces", "networks", "addresses");
    static final Inventory SAMPLE = start();

    private final String origin;

    /** The broken servers pass on much the same requests, and the sample's answers never change. */
    private final Map<String, Response> answers = new ConcurrentHashMap<>();

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private Inventory(String origin) {
        this.origin = origin;
    }

    private static Inventory start() {
        try {
            int port = Java.freePort();
            Path log = Path.of("target", "inventory.log");
            Process process = Java.command(
                            "-jar",
                            System.getProperty("inventory.jar"),
                            "--server.address=127.0.0.1",
                            "--server.port=" + port,
                            "--inventory.backend=memory")
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
            Java.awaitPort(port, process, log);
            return new Inventory("http://127.0.0.1:" + port);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String url(String path) {
        return origin + path;
    }

    @Override
    public Response answer(Call call) {
        String user = call.headers().get("x-user");
        URI uri = URI.create(url(call.path() + "?" + call.query()));
        String key = call.method() + " " + uri + " " + user;
        Response known = answers.get(key);
        if (known != null) {
            return known;
        }
        HttpRequest.Builder request =
                HttpRequest.newBuilder(uri).method(call.method(), HttpRequest.BodyPublishers.noBody());
        if (user != null) {
            request.header("X-User", user);
        }
        HttpResponse<String> response = http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        Response fresh = Response.json(response.statusCode(), response.body());
        answers.put(key, fresh);
        return fresh;
    }
}
