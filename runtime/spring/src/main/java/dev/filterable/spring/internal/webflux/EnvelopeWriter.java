package dev.filterable.spring.internal.webflux;

import dev.filterable.spring.internal.json.PageWriter;
import dev.filterable.spring.internal.response.EnvelopeMediaTypes;
import dev.filterable.spring.internal.response.PageJson;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.ResolvableType;
import org.springframework.http.MediaType;
import org.springframework.http.ReactiveHttpOutputMessage;
import org.springframework.http.codec.HttpMessageWriter;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Writes a page in its dialect's envelope. It renders on a worker thread, since a row's relations may load lazily. */
final class EnvelopeWriter implements HttpMessageWriter<Object> {
    private final PageJson pages;

    EnvelopeWriter(PageJson pages) {
        this.pages = pages;
    }

    /** It takes every media type, or a browser's liking for XML would hand the page to a bean mapper. */
    @Override
    public boolean canWrite(ResolvableType type, @Nullable MediaType mediaType) {
        return PageWriter.writes(type.toClass());
    }

    @Override
    public List<MediaType> getWritableMediaTypes() {
        return List.of();
    }

    @Override
    public List<MediaType> getWritableMediaTypes(ResolvableType type) {
        return EnvelopeMediaTypes.offeredFor(type.toClass());
    }

    @Override
    public Mono<Void> write(
            Publisher<?> input,
            ResolvableType actualType,
            ResolvableType elementType,
            @Nullable MediaType mediaType,
            ServerHttpRequest request,
            ServerHttpResponse response,
            Map<String, Object> hints) {
        return Mono.deferContextual(context -> {
            ServerWebExchange exchange = ExchangeContextFilter.exchangeIn(context)
                    .orElseThrow(() -> new IllegalStateException(
                            "A page needs the starter's web filter. Build the server from the application context."));
            return Flux.from(input)
                    .singleOrEmpty()
                    .publishOn(Schedulers.boundedElastic())
                    .map(page -> ReactiveExchanges.writing(exchange, request, () -> pages.json(page, null)))
                    .flatMap(json -> {
                        response.getHeaders().setContentType(EnvelopeMediaTypes.contentType(mediaType));
                        return ReactiveExchanges.sendBody(json, response);
                    });
        });
    }

    @Override
    public Mono<Void> write(
            Publisher<?> input,
            ResolvableType elementType,
            @Nullable MediaType mediaType,
            ReactiveHttpOutputMessage message,
            Map<String, Object> hints) {
        return Mono.error(new IllegalStateException("A page is written only in the response to its own request."));
    }
}
