package dev.filterable.spring.internal.webflux;

import dev.filterable.ListQuery;
import dev.filterable.spring.ReactiveListQueries;
import dev.filterable.spring.internal.endpoint.ListMethod;
import dev.filterable.spring.internal.endpoint.ListMethods;
import dev.filterable.spring.internal.proxy.DeferredContext;
import dev.filterable.spring.internal.proxy.KeptQuery;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Parses a query when the controller method's result is subscribed to, which method security allows first. */
public record ExchangeListQueries(ListMethods methods, ReactiveContexts contexts) implements ReactiveListQueries {
    @Override
    @SuppressWarnings("unchecked") // The method lists this very type.
    public <T> Mono<ListQuery<T>> of(Class<T> rowType, ServerWebExchange exchange) {
        return Mono.fromSupplier(() -> methods.listing(rowType, ReactiveExchanges.handlerOf(exchange)))
                .flatMap(method -> queryOf(method, exchange))
                .map(query -> (ListQuery<T>) query);
    }

    private Mono<ListQuery<?>> queryOf(ListMethod method, ServerWebExchange exchange) {
        KeptQuery kept = exchange.getAttribute(KeptQuery.ATTRIBUTE);
        if (kept != null && kept.isFor(method.endpoint(), targetOf(exchange))) {
            return Mono.<ListQuery<?>>fromCallable(kept::get).subscribeOn(Schedulers.boundedElastic());
        }
        return contexts.of(exchange, method.endpoint())
                .flatMap(list -> DeferredContext.<ListQuery<?>>afterCustomizers(list, list::parse))
                .doOnNext(query -> keep(query, method, exchange));
    }

    static void keep(ListQuery<?> queryOrDraft, ListMethod method, ServerWebExchange exchange) {
        KeptQuery kept =
                new KeptQuery(method.endpoint(), method.handler().getMethod(), targetOf(exchange), queryOrDraft);
        exchange.getAttributes().put(KeptQuery.ATTRIBUTE, kept);
    }

    private static String targetOf(ServerWebExchange exchange) {
        return exchange.getRequest().getURI().toString();
    }
}
