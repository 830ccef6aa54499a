package dev.filterable.web;

import dev.filterable.Experimental;
import dev.filterable.InvalidFilterException;
import dev.filterable.QueryDialect;
import dev.filterable.dialect.ErrorBody;
import dev.filterable.internal.util.Json;
import dev.filterable.rest.Envelope;
import dev.filterable.rest.Responses;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The status, headers and body to send. It is immutable. */
@Experimental
public final class EndpointResponse {
    static final String JSON = "application/json";
    static final String PROBLEM_JSON = "application/problem+json";

    private static final int OK = 200;
    private static final int MOST_CAUSES = 10;

    private final int status;
    private final Map<String, String> headers;
    private final String body;

    private EndpointResponse(int status, Map<String, String> headers, String body) {
        this.status = status;
        this.headers = headers;
        this.body = body;
    }

    private static EndpointResponse of(int status, String mediaType, String body) {
        return new EndpointResponse(status, Map.of("Content-Type", mediaType), body);
    }

    static EndpointResponse ok(Map<String, Object> body) {
        return of(OK, JSON, Responses.json(body));
    }

    /**
     * Returns a page in its dialect's envelope. Rendering reads the rows' relations, so it blocks if those load lazily.
     *
     * @param rowAsJson writes a row from {@link Envelope#withRows} or {@code ResultPage.map} with the application's
     *     JSON library; it is not called for other rows, nor for one that is a string
     */
    public static EndpointResponse page(
            Envelope<?> envelope, EndpointRequest request, Function<Object, String> rowAsJson) {
        // Many libraries would take a string to be JSON text already.
        Function<Object, String> writer = row -> row instanceof CharSequence ? Json.write(row) : rowAsJson.apply(row);
        return of(OK, JSON, envelope.json(request.url(), writer));
    }

    /**
     * Returns the response to an exception that was thrown outside a {@link ListEndpoint}, such as by a generated
     * {@code parse} method.
     *
     * @return nothing unless a request's query caused it; a fault in a filter that was made in code is not the caller's
     */
    public static Optional<EndpointResponse> error(Throwable thrown, ErrorFormat format) {
        InvalidFilterException fault = faultIn(thrown);
        QueryDialect dialect = fault == null ? null : fault.queryDialect();
        return fault == null || dialect == null ? Optional.empty() : Optional.of(error(fault, dialect, format));
    }

    static EndpointResponse error(InvalidFilterException fault, QueryDialect dialect, ErrorFormat format) {
        ErrorBody error =
                format == ErrorFormat.PROBLEM_DETAILS ? ErrorBody.problemDetails(fault) : dialect.error(fault);
        return of(fault.status(), error.mediaType(), Responses.json(error.content()));
    }

    /** Returns problem details for a request that has no dialect to answer in. */
    static EndpointResponse problem(int status, String title, String detail) {
        Map<String, Object> body = new LinkedHashMap<>();
        body.put("type", "about:blank");
        body.put("title", title);
        body.put("status", status);
        body.put("detail", detail);
        return of(status, PROBLEM_JSON, Responses.json(body));
    }

    /** Returns the fault among an exception and its causes. Futures and data access layers wrap what they catch. */
    public static @Nullable InvalidFilterException faultIn(Throwable thrown) {
        Throwable cause = thrown;
        for (int i = 0; i < MOST_CAUSES && cause != null; i++, cause = cause.getCause()) {
            if (cause instanceof InvalidFilterException fault) {
                return fault;
            }
        }
        return null;
    }

    EndpointResponse withHeader(String name, String value) {
        Map<String, String> all = new LinkedHashMap<>(headers);
        all.put(name, value);
        return new EndpointResponse(status, Collections.unmodifiableMap(all), body);
    }

    EndpointResponse withoutBody() {
        return new EndpointResponse(status, headers, "");
    }

    /** Returns the HTTP status. */
    public int status() {
        return status;
    }

    /** Returns the headers, which include {@code Content-Type}. The server adds the length. */
    public Map<String, String> headers() {
        return headers;
    }

    /** Returns the JSON text, to be sent as UTF-8. It is empty in the response to HEAD. */
    public String body() {
        return body;
    }

    @Override
    public String toString() {
        return status + " " + headers + " " + body;
    }
}
