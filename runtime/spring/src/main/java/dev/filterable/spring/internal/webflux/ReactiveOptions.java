package dev.filterable.spring.internal.webflux;

import dev.filterable.spring.ReactiveCreatePermission;
import dev.filterable.spring.internal.endpoint.ListMethod;
import dev.filterable.spring.internal.endpoint.ListMethods;
import dev.filterable.spring.internal.proxy.ControllerProxy;
import dev.filterable.spring.internal.proxy.DeferredContext;
import dev.filterable.spring.internal.proxy.ListRequest;
import dev.filterable.spring.internal.proxy.PendingQuery;
import dev.filterable.spring.internal.proxy.ReactiveSecurity;
import dev.filterable.web.EndpointResponse;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.HandlerResult;
import org.springframework.web.reactive.result.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/**
 * Adds the dialect's body to Spring's own answer to OPTIONS, which has the Allow header. By then the application's web
 * filters have had their say, and the body is added only for a caller whom the GET's method security allows.
 */
public final class ReactiveOptions {
    private final ReactiveRoutes routes;
    private final ListMethods methods;
    private final ReactiveContexts contexts;
    private final AdapterInternals internals;
    private final ObjectProvider<ReactiveCreatePermission> permission;

    public ReactiveOptions(
            ReactiveRoutes routes,
            ListMethods methods,
            ReactiveContexts contexts,
            AdapterInternals internals,
            ObjectProvider<ReactiveCreatePermission> permission) {
        this.routes = routes;
        this.methods = methods;
        this.contexts = contexts;
        this.internals = internals;
        this.permission = permission;
    }

    /** A CORS preflight never reaches a handler adapter. */
    static boolean isSpringsOwnAnswer(ServerWebExchange exchange, Object handler) {
        return exchange.getRequest().getMethod().equals(HttpMethod.OPTIONS)
                && handler instanceof HandlerMethod method
                && method.getBeanType().getEnclosingClass() == RequestMappingInfoHandlerMapping.class;
    }

    /** Sends the answer with a body and returns nothing, or else returns Spring's answer as it is. */
    Mono<HandlerResult> addBody(ServerWebExchange exchange, HandlerResult springs) {
        return routes.handlerOfGet(exchange)
                .publishOn(Schedulers.boundedElastic())
                .flatMap(get -> description(exchange, get))
                .singleOptional()
                .flatMap(description -> {
                    if (description.isEmpty() || !(springs.getReturnValue() instanceof HttpHeaders allow)) {
                        return Mono.just(springs);
                    }
                    allow.forEach(exchange.getResponse().getHeaders()::put);
                    return ReactiveExchanges.send(description.get(), exchange.getResponse())
                            .then(Mono.empty());
                });
    }

    private Mono<EndpointResponse> description(ServerWebExchange exchange, HandlerMethod get) {
        ListMethod method = methods.find(get);
        if (method == null || method.endpoint().keyVariable() != null) {
            return Mono.empty();
        }
        ReactiveCreatePermission creating = permission.getIfAvailable();
        Mono<Boolean> mayCreate = creating == null
                ? Mono.just(false)
                : Mono.defer(() ->
                                creating.mayCreate(exchange, method.endpoint().schema()))
                        .defaultIfEmpty(false);
        return contexts.of(exchange, method.endpoint())
                .filterWhen(list -> isAllowed(get, exchange, list))
                .flatMap(list ->
                        mayCreate.flatMap(may -> DeferredContext.afterCustomizers(list, () -> list.options(may))));
    }

    private Mono<Boolean> isAllowed(HandlerMethod get, ServerWebExchange exchange, ListRequest list) {
        ControllerProxy proxy = ControllerProxy.of(get);
        if (proxy == null || !proxy.isSecured()) {
            return Mono.just(true);
        }
        return Mono.fromCallable(() -> new PendingQuery(list).draft())
                .subscribeOn(Schedulers.boundedElastic())
                .flatMap(draft -> internals.arguments(get, exchange, draft))
                .flatMap(arguments -> ReactiveSecurity.allows(proxy, arguments));
    }
}
