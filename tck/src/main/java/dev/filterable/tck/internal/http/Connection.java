package dev.filterable.tck.internal.http;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How to reach a server. All transports that are given one connection share its rate limit. */
public record Connection(
        Map<String, String> headers,
        @Nullable Path caCertificates,
        Duration timeout,
        Pacer pacer,
        long maxResponseBytes,
        ProxyVariables proxies) {
    public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(30);
    public static final long DEFAULT_MAX_RESPONSE_BYTES = 32L * 1024 * 1024;

    /** A {@code requestsPerSecond} of 0 means no limit. */
    public Connection(
            Map<String, String> headers,
            @Nullable Path caCertificates,
            Duration timeout,
            double requestsPerSecond,
            long maxResponseBytes,
            ProxyVariables proxies) {
        this(headers, caCertificates, timeout, new Pacer(requestsPerSecond), maxResponseBytes, proxies);
    }

    /** The same trust and limits, for an origin that must not see the credentials. */
    public Connection withoutHeaders() {
        return new Connection(Map.of(), caCertificates, timeout, pacer, maxResponseBytes, proxies);
    }

    @Override
    public String toString() {
        return "Connection with the headers " + headers.keySet();
    }
}
