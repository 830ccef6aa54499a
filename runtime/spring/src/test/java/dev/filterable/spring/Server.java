package dev.filterable.spring;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.http.HttpHeaders;

/** A real application on a loopback port, asked over a bare socket so that requests arrive exactly as typed. */
final class Server implements AutoCloseable {
    /** As Boot 3 and Boot 4 name it. Only the tests of JPA want a database. */
    private static final String DATA_SOURCE_CONFIGURATIONS =
            "org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration,"
                    + "org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration";

    private final ConfigurableApplicationContext context;

    /** Boot 3 would otherwise guard every path as soon as Spring Security is on the class path. */
    @EnableAutoConfiguration(
            excludeName = {
                "org.springframework.boot.autoconfigure.security.servlet.SecurityAutoConfiguration",
                "org.springframework.boot.autoconfigure.security.servlet.SecurityFilterAutoConfiguration",
                "org.springframework.boot.autoconfigure.security.servlet.UserDetailsServiceAutoConfiguration"
            })
    static class Application {}

    record Response(int status, Map<String, String> headers, String body) {
        JsonNode json() {
            try {
                return new ObjectMapper().readTree(body);
            } catch (IOException notJson) {
                throw new AssertionError(status + " " + body, notJson);
            }
        }

        /** Returns the body without the time that Spring Boot puts into its error pages. */
        String timelessBody() {
            return body.replaceFirst("\"timestamp\":\"[^\"]*\"", "");
        }

        List<Integer> ids() {
            if (status != 200) {
                throw new AssertionError(status + " " + body);
            }
            JsonNode json = json();
            List<Integer> ids = new ArrayList<>();
            for (String rows : List.of("results", "resources", "data")) {
                json.path(rows).forEach(row -> ids.add(row.get("id").asInt()));
            }
            return ids;
        }
    }

    private Server(ConfigurableApplicationContext context) {
        this.context = context;
    }

    static Server start(List<Class<?>> beans, String... settings) {
        return start(new SpringApplicationBuilder(Application.class).sources(beans.toArray(Class<?>[]::new)), settings);
    }

    /** Starts an application from its main class, which is how Spring finds what it generated ahead of time. */
    static Server start(Class<?> main, String... settings) {
        return start(new SpringApplicationBuilder(main).main(main), settings);
    }

    private static Server start(SpringApplicationBuilder application, String... settings) {
        return new Server(application
                .properties("server.address=127.0.0.1", "server.port=0", "server.shutdown=immediate")
                .properties(
                        "spring.main.banner-mode=off", "logging.level.root=error", "springdoc.api-docs.enabled=false")
                .properties("spring.autoconfigure.exclude=" + DATA_SOURCE_CONFIGURATIONS)
                .properties(settings)
                .run());
    }

    /** Returns the header that signs in a user whose password is their name. */
    static String basic(String user) {
        return "Authorization: Basic " + HttpHeaders.encodeBasicAuth(user, user, StandardCharsets.UTF_8);
    }

    ConfigurableApplicationContext context() {
        return context;
    }

    String url() {
        return "http://127.0.0.1:" + context.getEnvironment().getRequiredProperty("local.server.port");
    }

    Response get(String target, String... headers) {
        return send("GET", target, headers);
    }

    Response send(String method, String target, String... headers) {
        int port = context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
        StringBuilder request = new StringBuilder(method + " " + target + " HTTP/1.0\r\nHost: shop.test\r\n");
        for (String header : headers) {
            request.append(header).append("\r\n");
        }
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream().write((request + "\r\n").getBytes(StandardCharsets.UTF_8));
            return read(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Response read(String text) {
        String[] parts = text.split("\r\n\r\n", 2);
        List<String> head = parts[0].lines().toList();
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (String line : head.subList(1, head.size())) {
            String[] header = line.split(":", 2);
            headers.put(header[0], header[1].strip());
        }
        return new Response(Integer.parseInt(head.get(0).substring(9, 12)), headers, parts[1]);
    }

    @Override
    public void close() {
        context.close();
    }
}
