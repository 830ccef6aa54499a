package dev.filterable.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.filterable.Dialect;
import dev.filterable.RequestContext;
import dev.filterable.rest.Envelope;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The endpoint on a server that has no adapter. */
class JdkServerTest {
    private static final ListEndpoint<Planet> LIST = ListEndpoint.of(Planet.SCHEMA, Dialect.NAUTOBOT);
    private static final ListEndpoint<Planet> ONE = ListEndpoint.builder(Planet.SCHEMA)
            .dialects(List.of(Dialect.NAUTOBOT))
            .keyVariable("id")
            .build();
    private static final RowRoutes ROUTES =
            RowRoutes.builder().add(ONE, "/planets/{id}").build();
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

    private static HttpServer server;
    private static String base;

    @BeforeAll
    static void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        base = "http://localhost:" + server.getAddress().getPort();
        server.createContext("/planets", exchange -> answer(exchange, LIST, requestOf(exchange)));
        server.createContext("/planets/", exchange -> {
            String key = exchange.getRequestURI().getPath().substring("/planets/".length());
            answer(exchange, ONE, requestOf(exchange).withRoute("/planets/{id}", Map.of("id", key)));
        });
        server.start();
    }

    @AfterAll
    static void stop() {
        server.stop(0);
    }

    private static EndpointRequest requestOf(HttpExchange exchange) {
        URI uri = exchange.getRequestURI();
        return EndpointRequest.of(exchange.getRequestMethod(), base, uri.getRawPath(), uri.getRawQuery());
    }

    private static void answer(HttpExchange exchange, ListEndpoint<Planet> endpoint, EndpointRequest request)
            throws IOException {
        EndpointResponse response = endpoint.handle(
                request,
                RequestContext.defaults(),
                query -> ROUTES.withLinks(Envelope.of(Planet.list(query)), request, endpoint),
                String::valueOf);
        byte[] body = response.body().getBytes(StandardCharsets.UTF_8);
        response.headers().forEach(exchange.getResponseHeaders()::set);
        exchange.sendResponseHeaders(response.status(), body.length == 0 ? -1 : body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    private static HttpResponse<String> send(String method, String target) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(base + target))
                .method(method, HttpRequest.BodyPublishers.noBody())
                .build();
        return CLIENT.send(request, HttpResponse.BodyHandlers.ofString());
    }

    @Test
    void aListHasItsEnvelopeAndLinks() throws Exception {
        assertThat(send("GET", "/planets?moons__gte=1&limit=1").body())
                .isEqualTo(
                        """
                        {"count":2,"next":"BASE/planets?moons__gte=1&limit=1&offset=1","previous":null,\
                        "results":[{"id":3,"name":"Earth","moons":1,"url":"BASE/planets/3"}]}"""
                                .replace("BASE", base));
    }

    @ParameterizedTest
    @CsvSource({
        "GET, /planets/2, 200, application/json, Vénus",
        "GET, /planets/9, 404, application/json, Not found.",
        "GET, /planets?nmae=x, 400, application/json, nmae",
        "OPTIONS, /planets, 200, application/json, Planet List",
        "DELETE, /planets, 405, application/problem+json, 'GET, HEAD, OPTIONS'"
    })
    void eachKindOfRequestIsAnswered(String method, String target, int status, String type, String text)
            throws Exception {
        HttpResponse<String> response = send(method, target);
        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(response.headers().firstValue("Content-Type")).hasValue(type);
        assertThat(response.body()).contains(text);
    }

    @ParameterizedTest
    @CsvSource({"HEAD, /planets, 200", "HEAD, /planets?nmae=x, 400", "OPTIONS, /planets/2, 200"})
    void someAnswersHaveNoBody(String method, String target, int status) throws Exception {
        HttpResponse<String> response = send(method, target);
        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(response.body()).isEmpty();
    }

    @Test
    void optionsNamesTheMethods() throws Exception {
        assertThat(send("OPTIONS", "/planets").headers().firstValue("Allow")).hasValue("GET, HEAD, OPTIONS");
    }
}
