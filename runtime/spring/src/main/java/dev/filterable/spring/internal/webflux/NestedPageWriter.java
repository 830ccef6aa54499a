package dev.filterable.spring.internal.webflux;

import dev.filterable.spring.PagedList;
import dev.filterable.spring.internal.endpoint.ListMethods;
import dev.filterable.spring.internal.response.PagedListHeaders;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.ResolvableType;
import org.springframework.http.MediaType;
import org.springframework.http.ReactiveHttpOutputMessage;
import org.springframework.http.codec.EncoderHttpMessageWriter;
import org.springframework.http.codec.HttpMessageWriter;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/**
 * Wraps the writer of a JSON library, which may meet a page inside another object. For a list method's single result, it
 * writes on a worker thread and tells the page's serializer the request. It also sends the
 * headers of a {@link PagedList}. Every other response passes straight through.
 */
record NestedPageWriter<T>(EncoderHttpMessageWriter<T> delegate, ListMethods methods) implements HttpMessageWriter<T> {
    @Override
    public boolean canWrite(ResolvableType type, @Nullable MediaType mediaType) {
        return delegate.canWrite(type, mediaType);
    }

    @Override
    public List<MediaType> getWritableMediaTypes() {
        return delegate.getWritableMediaTypes();
    }

    @Override
    public List<MediaType> getWritableMediaTypes(ResolvableType type) {
        return delegate.getWritableMediaTypes(type);
    }

    @Override
    public Mono<Void> write(
            Publisher<? extends T> input,
            ResolvableType elementType,
            @Nullable MediaType mediaType,
            ReactiveHttpOutputMessage message,
            Map<String, Object> hints) {
        return delegate.write(input, elementType, mediaType, message, hints);
    }

    @Override
    public Mono<Void> write(
            Publisher<? extends T> input,
            ResolvableType actualType,
            ResolvableType elementType,
            @Nullable MediaType mediaType,
            ServerHttpRequest request,
            ServerHttpResponse response,
            Map<String, Object> hints) {
        Function<Publisher<? extends T>, Mono<Void>> write =
                body -> delegate.write(body, actualType, elementType, mediaType, request, response, hints);
        return Mono.deferContextual(context -> {
            ServerWebExchange exchange =
                    ExchangeContextFilter.exchangeIn(context).orElse(null);
            if (!(input instanceof Mono)
                    || exchange == null
                    || methods.find(ReactiveExchanges.handlerOf(exchange)) == null) {
                return write.apply(input);
            }
            return Mono.from(input)
                    .singleOptional()
                    .publishOn(Schedulers.boundedElastic())
                    .doOnNext(value -> addHeaders(value.orElse(null), exchange))
                    .flatMap(value -> subscribeWriting(exchange, request, write.apply(Mono.justOrEmpty(value))));
        });
    }

    private static void addHeaders(@Nullable Object body, ServerWebExchange exchange) {
        if (body instanceof PagedList<?> list) {
            PagedListHeaders.add(
                    list,
                    ReactiveExchanges.read(exchange).url(),
                    exchange.getResponse().getHeaders());
        }
    }

    /** An encoder writes a value that is at hand while it is being subscribed to, and so on this very thread. */
    private static Mono<Void> subscribeWriting(
            ServerWebExchange exchange, ServerHttpRequest request, Mono<Void> write) {
        return Mono.create(sink ->
                sink.onCancel(ReactiveExchanges.writing(exchange, request, () -> write.contextWrite(sink.contextView())
                        .subscribe(null, sink::error, sink::success))));
    }
}
