package dev.filterable.spring.internal.webflux;

import dev.filterable.ListQuery;
import dev.filterable.spring.ReactiveListQueries;
import dev.filterable.spring.internal.endpoint.ListMethods;
import dev.filterable.spring.internal.proxy.DeferredContext;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Parses a query when the controller method's result is subscribed to, which method security allows first. */
public record ExchangeListQueries(ListMethods methods, ReactiveContexts contexts) implements ReactiveListQueries {
    @Override
    @SuppressWarnings("unchecked") // The method lists this very type.
    public <T> Mono<ListQuery<T>> of(Class<T> rowType, ServerWebExchange exchange) {
        return Mono.fromSupplier(() -> methods.listing(rowType, ReactiveExchanges.handlerOf(exchange)))
                .flatMap(method -> contexts.of(exchange, method.endpoint()))
                .flatMap(list -> DeferredContext.afterCustomizers(list, () -> (ListQuery<T>) list.parse()));
    }
}
