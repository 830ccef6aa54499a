package dev.filterable.spring;

import dev.filterable.Experimental;
import dev.filterable.RequestContext;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/**
 * A bean that adjusts what each WebFlux request is parsed with: its caller, access, key lookup, custom fields or
 * settings. Several run one after another, in the order of their {@code @Order}. It is the reactive counterpart of
 * {@code RequestContextCustomizer}.
 *
 * <pre>{@code
 * @Bean
 * ReactiveRequestContextCustomizer pageCountsForUsers() {
 *     Access guests = Access.all().without(BookFilters.PAGE_COUNT);
 *     return (context, exchange) -> Mono.just(context.caller() == null ? context.withAccess(guests) : context);
 * }
 * }</pre>
 */
@Experimental
@FunctionalInterface
public interface ReactiveRequestContextCustomizer {
    /**
     * Returns the context to use. An empty result fails the request, so that a missing user never means full access. The
     * method must not block, but a {@code KeyLookup} or a source of custom fields in the context may.
     *
     * @param context the {@code filterable.*} settings, with the exchange's principal as the caller
     */
    Mono<RequestContext> customize(RequestContext context, ServerWebExchange exchange);
}
