package dev.filterable.spring.internal.webflux;

import dev.filterable.spring.internal.endpoint.ListMethods;
import dev.filterable.spring.internal.response.Refusals;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.Ordered;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.DispatchExceptionHandler;
import org.springframework.web.reactive.HandlerAdapter;
import org.springframework.web.reactive.HandlerResult;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/**
 * Stands in front of WebFlux's adapter for controller methods. It moves list methods off the event loop, answers a bad
 * query ahead of the application's catch-all handlers, and adds the body to the answer to OPTIONS.
 */
public final class ListHandlerAdapter implements HandlerAdapter, Ordered, SmartInitializingSingleton {
    private final ObjectProvider<HandlerAdapter> adapterBeans;
    private final ListMethods methods;
    private final Refusals refusals;
    private final @Nullable ReactiveOptions options;
    private volatile List<HandlerAdapter> others = List.of();

    public ListHandlerAdapter(
            ObjectProvider<HandlerAdapter> adapterBeans,
            ListMethods methods,
            Refusals refusals,
            @Nullable ReactiveOptions options) {
        this.adapterBeans = adapterBeans;
        this.methods = methods;
        this.refusals = refusals;
        this.options = options;
    }

    @Override
    public void afterSingletonsInstantiated() {
        others = adapterBeans
                .orderedStream()
                .filter(adapter -> !(adapter instanceof ListHandlerAdapter))
                .toList();
    }

    @Override
    public int getOrder() {
        return Ordered.HIGHEST_PRECEDENCE;
    }

    @Override
    public boolean supports(Object handler) {
        return handler instanceof HandlerMethod && adapterFor(handler).isPresent();
    }

    private Optional<HandlerAdapter> adapterFor(Object handler) {
        return others.stream().filter(adapter -> adapter.supports(handler)).findFirst();
    }

    @Override
    public Mono<HandlerResult> handle(ServerWebExchange exchange, Object handler) {
        Mono<HandlerResult> result =
                Mono.defer(() -> adapterFor(handler).orElseThrow().handle(exchange, handler));
        if (methods.find(handler) != null) {
            result = result.subscribeOn(Schedulers.boundedElastic());
        } else if (options != null && ReactiveOptions.isSpringsOwnAnswer(exchange, handler)) {
            result = result.flatMap(springs -> options.addBody(exchange, springs));
        }
        return result.doOnNext(this::refuseLaterFaults)
                .onErrorResume(thrown -> refuse(exchange, thrown, (same, other) -> Mono.error(other)));
    }

    /** An asynchronous result fails only while it is being written. */
    private void refuseLaterFaults(HandlerResult result) {
        DispatchExceptionHandler applications = result.getExceptionHandler();
        if (applications != null) {
            result.setExceptionHandler((exchange, thrown) -> refuse(exchange, thrown, applications));
        }
    }

    private Mono<HandlerResult> refuse(
            ServerWebExchange exchange, Throwable thrown, DispatchExceptionHandler otherwise) {
        ServerHttpResponse response = exchange.getResponse();
        if (response.isCommitted() || !refusals.concern(thrown, null)) {
            return otherwise.handleError(exchange, thrown);
        }
        Object handler = ReactiveExchanges.handlerOf(exchange);
        return Mono.fromCallable(() -> refusals.answer(thrown, handler, () -> ReactiveExchanges.read(exchange)))
                .subscribeOn(Schedulers.boundedElastic())
                .flatMap(answer -> answer.isPresent()
                        ? ReactiveExchanges.send(answer.get(), response).then(Mono.empty())
                        : otherwise.handleError(exchange, thrown));
    }
}
