package dev.filterable.contract;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;

/** An HTTP client on a bare socket, because the usual ones refuse or re-encode the URLs that these tests must send. */
public final class Client {
    /** The {@code Host} of every request, so that absolute links are the same on every run. */
    public static final String HOST = "shop.test:8080";

    private static final int TIMEOUT_MILLIS = 60_000;

    private final URI base;

    /** @param base an {@code http} URL with a port, and with the application's root path if it has one */
    public Client(URI base) {
        this.base = base;
    }

    /** Returns the application's root path, with no final slash. */
    public String root() {
        return base.getRawPath().replaceFirst("/$", "");
    }

    public Answer get(String target, String... headers) {
        return send("GET", target, headers);
    }

    /**
     * Sends a request exactly as typed.
     *
     * @param target the path below the application's root, and the query
     * @param headers whole lines, such as {@code Accept: text/html}
     */
    public Answer send(String method, String target, String... headers) {
        return exchange(method, root() + target, "", headers);
    }

    /** Sends a request that has a body. */
    public Answer sendWithBody(String method, String target, String mediaType, String body) {
        int length = body.getBytes(StandardCharsets.UTF_8).length;
        return exchange(method, root() + target, body, "Content-Type: " + mediaType, "Content-Length: " + length);
    }

    /** Follows an absolute or a relative link from a response. */
    public Answer follow(String link) {
        URI uri = URI.create(link).normalize();
        return exchange("GET", uri.getRawPath() + (uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery()), "");
    }

    private Answer exchange(String method, String target, String body, String... headers) {
        // HTTP/1.0 has no chunks, and its response ends when the connection does.
        StringBuilder request = new StringBuilder(method + " " + target + " HTTP/1.0\r\nHost: " + HOST + "\r\n");
        for (String header : headers) {
            request.append(header).append("\r\n");
        }
        request.append("\r\n").append(body);
        try (Socket socket = new Socket(base.getHost(), base.getPort())) {
            socket.setSoTimeout(TIMEOUT_MILLIS);
            socket.getOutputStream().write(request.toString().getBytes(StandardCharsets.UTF_8));
            return Answer.parse(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(method + " " + target, failure);
        }
    }
}
