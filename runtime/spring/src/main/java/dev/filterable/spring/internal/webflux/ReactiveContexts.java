package dev.filterable.spring.internal.webflux;

import dev.filterable.RequestContext;
import dev.filterable.spring.ReactiveRequestContextCustomizer;
import dev.filterable.spring.internal.endpoint.SharedContext;
import dev.filterable.spring.internal.proxy.DeferredContext;
import dev.filterable.spring.internal.proxy.ListRequest;
import dev.filterable.web.ListEndpoint;
import java.security.Principal;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Makes the context that each WebFlux request is parsed with. */
public final class ReactiveContexts implements SmartInitializingSingleton {
    private static final String ANONYMOUS = "org.springframework.security.authentication.AnonymousAuthenticationToken";

    private final RequestContext shared;
    private final Supplier<List<ReactiveRequestContextCustomizer>> customizers;

    public ReactiveContexts(SharedContext shared, ObjectProvider<ReactiveRequestContextCustomizer> beans) {
        this.shared = shared.context();
        // Asked for late, since a customizer may need beans that in turn need WebFlux.
        this.customizers = SingletonSupplier.of(() -> beans.orderedStream().toList());
    }

    /** Creates lazy customizers now, so that no request does so on the event loop. */
    @Override
    public void afterSingletonsInstantiated() {
        Objects.requireNonNull(customizers.get());
    }

    /** Describes a request to an endpoint. No customizer runs before {@link DeferredContext#afterCustomizers}. */
    Mono<ListRequest> of(ServerWebExchange exchange, ListEndpoint<?> endpoint) {
        return exchange.<Principal>getPrincipal()
                // As in a servlet request, Spring Security's stand-in for nobody is no caller.
                .filter(principal -> !principal.getClass().getName().equals(ANONYMOUS))
                .map(principal -> shared.withCaller(principal.getName()))
                .defaultIfEmpty(shared)
                .map(start -> new ListRequest(
                        endpoint,
                        ReactiveExchanges.read(exchange),
                        start,
                        new DeferredContext(customize(start, exchange))));
    }

    private Mono<RequestContext> customize(RequestContext start, ServerWebExchange exchange) {
        Mono<RequestContext> result = Mono.just(start);
        for (ReactiveRequestContextCustomizer customizer : customizers.get()) {
            result = result.flatMap(context -> customizer.customize(context, exchange))
                    .switchIfEmpty(Mono.error(() -> new IllegalStateException(customizer
                            + " returned an empty Mono. Return the context that it was given to change nothing.")));
        }
        return result;
    }
}
