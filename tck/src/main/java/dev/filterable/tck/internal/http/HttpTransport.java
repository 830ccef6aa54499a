package dev.filterable.tck.internal.http;

import dev.filterable.tck.internal.io.TextFiles;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.result.CannotRunException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.NoRouteToHostException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URL;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLSocketFactory;
import org.jspecify.annotations.Nullable;

/** Talks to one origin and follows no redirect, so the headers cannot reach another. */
public final class HttpTransport implements Transport {
    private static final int MOST_RETRIES = 6;
    private static final String JSON = "application/json";

    private final String origin;
    private final Connection settings;
    private final Secrets secrets;
    private final boolean verbatim;
    private final @Nullable SSLSocketFactory privateCa;
    private final @Nullable HttpProxy proxy;
    private final boolean plainLoopback;
    private boolean everAnswered;

    /** Blanks the credentials in every reply. */
    public HttpTransport(String origin, Connection settings) {
        this(origin, settings, false);
    }

    /** For a recording, whose replies must reach the checks as they did when it was made. */
    public static HttpTransport verbatim(String origin, Connection settings) {
        return new HttpTransport(origin, settings, true);
    }

    private HttpTransport(String origin, Connection settings, boolean verbatim) {
        this.verbatim = verbatim;
        this.origin = origin;
        this.settings = settings;
        secrets = new Secrets(settings.headers());
        Path pem = settings.caCertificates();
        privateCa = pem == null ? null : PrivateCa.socketFactory(pem);
        proxy = settings.proxies().proxyFor(origin).orElse(null);
        plainLoopback = origin.matches("http://(localhost|127(\\.\\d+){3}|\\[::1])(:\\d+)?");
    }

    @Override
    public Reply send(Request request) {
        boolean droppedBefore = false;
        String accepted = JSON;
        for (int attempt = 0; attempt <= MOST_RETRIES; attempt++) {
            settings.pacer().awaitTurn();
            try {
                HttpURLConnection http = open(request, accepted);
                Reply reply = read(http);
                if (reply.status() == HttpURLConnection.HTTP_NOT_ACCEPTABLE && accepted.equals(JSON) && !verbatim) {
                    // OpenAPI documents have media types of their own.
                    accepted = "*/*";
                    continue;
                }
                if (proxy != null && reply.status() == HttpURLConnection.HTTP_PROXY_AUTH) {
                    throw proxy.refusal("status 407");
                }
                everAnswered = true;
                String retryAfter = http.getHeaderField("Retry-After");
                if (reply.status() != 429 && (reply.status() != 503 || retryAfter == null)) {
                    return verbatim ? reply : secrets.scrub(request, reply);
                }
                settings.pacer().holdBack(retryAfter, attempt);
            } catch (ConnectException | NoRouteToHostException | UnknownHostException e) {
                String cause = e instanceof UnknownHostException ? "unknown host" : reason(e);
                if (proxy != null) {
                    throw proxy.refusal(cause);
                }
                throw new CannotRunException("Cannot connect to " + origin + " (" + cause + "). Is the server up?", e);
            } catch (SocketTimeoutException e) {
                throw new CannotRunException(
                        route() + " did not answer " + request.readable() + " in time. Raise --timeout.", e);
            } catch (SSLException e) {
                throw new CannotRunException(
                        "TLS with " + origin + " failed (" + reason(e) + "). For a private CA, pass --ca-cert.", e);
            } catch (IOException e) {
                if (proxy != null && HttpProxy.refusedTunnel(e)) {
                    throw proxy.refusal(reason(e));
                }
                if (!everAnswered) {
                    throw new CannotRunException(route() + " gave no HTTP response (" + reason(e) + ").", e);
                }
                // Still listening, yet hanging up on this request each time: its handler crashes.
                if (droppedBefore) {
                    return Reply.DROPPED;
                }
                droppedBefore = true;
            }
        }
        throw new CannotRunException(origin + " keeps answering 429 or 503. Try later, or with a lower --rate.");
    }

    private String route() {
        return proxy == null ? origin : origin + ", through " + proxy + ",";
    }

    private String reason(IOException e) {
        return Texts.excerpt(secrets.scrub(String.valueOf(e.getMessage())), 100);
    }

    private HttpURLConnection open(Request request, String accepted) throws IOException {
        URL url = URI.create(origin + request.target()).toURL();
        HttpURLConnection http = proxy == null ? (HttpURLConnection) url.openConnection() : proxy.open(url);
        if (privateCa != null && http instanceof HttpsURLConnection https) {
            https.setSSLSocketFactory(privateCa);
        }
        int millis =
                (int) Math.max(1, Math.min(Integer.MAX_VALUE, settings.timeout().toMillis()));
        http.setConnectTimeout(millis);
        http.setReadTimeout(millis);
        http.setInstanceFollowRedirects(false);
        http.setUseCaches(false);
        http.setRequestMethod(request.method());
        http.setRequestProperty("Accept", accepted);
        http.setRequestProperty("Accept-Encoding", "identity");
        http.setRequestProperty("User-Agent", "filterable-tck");
        if (plainLoopback) {
            // Connecting costs nothing here, while simple servers stall 40 ms a response on a kept connection.
            http.setRequestProperty("Connection", "close");
        }
        UserHeaders.set(settings.headers(), http);
        if (request.user() != null) {
            http.setRequestProperty(Request.USER_HEADER, request.user());
        }
        return http;
    }

    private Reply read(HttpURLConnection http) throws IOException {
        long deadline = System.nanoTime() + settings.timeout().toNanos();
        int status = http.getResponseCode();
        if (status < 0) {
            throw new IOException("not HTTP");
        }
        String body = "";
        try (InputStream in = status >= 400 ? http.getErrorStream() : http.getInputStream()) {
            if (in != null) {
                boolean gzip = "gzip".equalsIgnoreCase(http.getContentEncoding());
                body = readCapped(gzip ? new GZIPInputStream(in) : in, http.getContentLength(), deadline);
            }
        }
        // A redirect's query often carries a login ticket.
        String location = Objects.requireNonNullElse(http.getHeaderField("Location"), "")
                .replaceFirst("[?#;].*", "")
                .replaceFirst("//[^/]*@", "//");
        String contentType = Objects.requireNonNullElse(http.getContentType(), "");
        return new Reply(status, contentType, location, body);
    }

    private String readCapped(InputStream in, int expectedBytes, long deadline) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream(Math.max(32, Math.min(expectedBytes, 1 << 22)));
        byte[] buffer = new byte[16_384];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            body.write(buffer, 0, count);
            if (body.size() > settings.maxResponseBytes()) {
                throw new CannotRunException("A response from " + origin + " is over " + settings.maxResponseBytes()
                        + " bytes. Raise --max-response-bytes if that is expected.");
            }
            if (System.nanoTime() - deadline > 0) {
                throw new SocketTimeoutException();
            }
        }
        return TextFiles.withoutMark(body.toString(StandardCharsets.UTF_8));
    }
}
