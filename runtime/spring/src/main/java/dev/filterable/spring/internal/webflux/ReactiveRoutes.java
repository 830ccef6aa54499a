package dev.filterable.spring.internal.webflux;

import dev.filterable.ListQuery;
import dev.filterable.spring.internal.endpoint.ListMethods;
import dev.filterable.spring.internal.endpoint.Route;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.http.HttpMethod;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.result.condition.NameValueExpression;
import org.springframework.web.reactive.result.method.RequestMappingInfo;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.util.pattern.PathPattern;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** The request mappings of a WebFlux application. */
public final class ReactiveRoutes implements ListMethods.Routes {
    private final Supplier<List<RequestMappingHandlerMapping>> mappings;
    private final ObjectProvider<RequestMappingHandlerAdapter> adapters;

    public ReactiveRoutes(
            ObjectProvider<RequestMappingHandlerMapping> beans, ObjectProvider<RequestMappingHandlerAdapter> adapters) {
        this.adapters = adapters;
        this.mappings = SingletonSupplier.of(() -> beans.orderedStream().toList());
    }

    @Override
    public List<Route> all() {
        return mappings.get().stream()
                .flatMap(mapping -> mapping.getHandlerMethods().entrySet().stream())
                .map(entry -> routeOf(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** Release 0.1.0 resolved no arguments in WebFlux, so an application may have written a resolver for them. */
    @Override
    public boolean hasOwnResolver(HandlerMethod handler) {
        return Arrays.stream(handler.getMethodParameters())
                .filter(parameter -> parameter.getParameterType() == ListQuery.class)
                .anyMatch(query -> adapters.orderedStream()
                        .limit(1)
                        .flatMap(adapter -> AdapterInternals.resolversBeforeOurs(adapter).stream())
                        .anyMatch(resolver -> resolver.supportsParameter(query)));
    }

    private static Route routeOf(RequestMappingInfo info, HandlerMethod handler) {
        return Route.of(
                handler,
                info.getPatternsCondition().getPatterns().stream()
                        .map(PathPattern::getPatternString)
                        .toList(),
                info.getMethodsCondition().getMethods(),
                !info.getParamsCondition().getExpressions().stream().allMatch(NameValueExpression::isNegated));
    }

    /** Maps the request as if it were a GET, which also sets its handler and its path variables. */
    Mono<HandlerMethod> handlerOfGet(ServerWebExchange exchange) {
        ServerWebExchange get = exchange.mutate()
                .request(request -> request.method(HttpMethod.GET))
                .build();
        return Flux.fromIterable(mappings.get())
                .concatMap(mapping -> mapping.getHandlerInternal(get))
                .next()
                .onErrorResume(ResponseStatusException.class, pathHasNoSuchGet -> Mono.empty());
    }
}
