package dev.filterable.spring.internal.webflux;

import dev.filterable.spring.internal.response.MappedRequest;
import dev.filterable.web.EndpointRequest;
import dev.filterable.web.EndpointResponse;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ReactiveHttpOutputMessage;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Translates between WebFlux's exchange and the endpoint's requests and responses. */
public final class ReactiveExchanges {
    private static final ThreadLocal<MappedRequest> BEING_WRITTEN = new ThreadLocal<>();

    private ReactiveExchanges() {}

    /** Returns the request whose body this thread is writing. */
    public static MappedRequest current() {
        MappedRequest request = BEING_WRITTEN.get();
        if (request == null) {
            throw new IllegalStateException("This page cannot be written with its request's URL. Return it from a"
                    + " controller method that takes the ListQuery, as a single value and not in a stream; or call"
                    + " Envelope.of(page).json(url, ...) yourself.");
        }
        return request;
    }

    /** Lets a JSON library's serializer find the request while a body is written. */
    static <T> T writing(ServerWebExchange exchange, ServerHttpRequest request, Supplier<T> work) {
        BEING_WRITTEN.set(new MappedRequest(read(exchange, request), handlerOf(exchange), true));
        try {
            return work.get();
        } finally {
            BEING_WRITTEN.remove();
        }
    }

    static @Nullable Object handlerOf(ServerWebExchange exchange) {
        return exchange.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE);
    }

    static EndpointRequest read(ServerWebExchange exchange) {
        return read(exchange, exchange.getRequest());
    }

    private static EndpointRequest read(ServerWebExchange exchange, ServerHttpRequest request) {
        URI uri = request.getURI();
        // A request that WebTestClient makes without a server has no host.
        String origin = uri.getRawAuthority() == null ? "" : uri.getScheme() + "://" + uri.getRawAuthority();
        Object pattern = exchange.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE);
        return EndpointRequest.of(
                        request.getMethod().name(),
                        origin + request.getPath().contextPath().value(),
                        request.getPath().pathWithinApplication().value(),
                        uri.getRawQuery())
                .withRoute(
                        Objects.toString(pattern, ""),
                        MappedRequest.pathVariablesIn(
                                exchange.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE)));
    }

    /** Sends a response that no controller method returns. */
    static Mono<Void> send(EndpointResponse answer, ServerHttpResponse response) {
        response.setStatusCode(HttpStatusCode.valueOf(answer.status()));
        answer.headers().forEach(response.getHeaders()::set);
        return sendBody(answer.body(), response);
    }

    static Mono<Void> sendBody(String json, ReactiveHttpOutputMessage message) {
        byte[] bytes = json.getBytes(StandardCharsets.UTF_8);
        message.getHeaders().setContentLength(bytes.length);
        return message.writeWith(Mono.fromSupplier(() -> message.bufferFactory().wrap(bytes)));
    }
}
