package dev.filterable.conformance;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.net.ssl.SSLContext;

/** Serves an {@link Api} on loopback. */
final class Server implements AutoCloseable {
    private final HttpServer http;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Call> calls = Collections.synchronizedList(new ArrayList<>());

    private Server(HttpServer http, Api api) {
        this.http = http;
        http.setExecutor(threads);
        http.createContext("/", exchange -> {
            try (exchange) {
                Call call = Call.of(exchange);
                calls.add(call);
                send(exchange, api.answer(call));
            }
        });
        http.start();
    }

    static Server of(Api api) {
        try {
            return new Server(HttpServer.create(anyLoopbackPort(), 0), api);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Server secure(Api api, SSLContext tls) throws IOException {
        HttpsServer https = HttpsServer.create(anyLoopbackPort(), 0);
        https.setHttpsConfigurator(new HttpsConfigurator(tls));
        return new Server(https, api);
    }

    private static InetSocketAddress anyLoopbackPort() {
        return new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    }

    private static void send(HttpExchange exchange, Response response) throws IOException {
        if (response.equals(Response.HANG_UP)) {
            return;
        }
        byte[] body = response.body().getBytes(StandardCharsets.UTF_8);
        response.headers().forEach(exchange.getResponseHeaders()::set);
        exchange.sendResponseHeaders(response.status(), body.length == 0 ? -1 : body.length);
        exchange.getResponseBody().write(body);
    }

    String url(String path) {
        return (http instanceof HttpsServer ? "https" : "http") + "://127.0.0.1:"
                + http.getAddress().getPort() + path;
    }

    List<Call> calls() {
        return List.copyOf(calls);
    }

    @Override
    public void close() {
        http.stop(0);
        threads.shutdownNow();
    }
}
