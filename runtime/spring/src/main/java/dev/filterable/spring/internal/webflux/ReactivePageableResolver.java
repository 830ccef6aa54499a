package dev.filterable.spring.internal.webflux;

import dev.filterable.spring.internal.endpoint.ListMethods;
import org.springframework.core.MethodParameter;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Makes a list method's {@code Pageable} or {@code Sort} from its query. It must stand before Spring Data's resolver. */
record ReactivePageableResolver(ListMethods methods, ReactiveQueryResolver queries)
        implements HandlerMethodArgumentResolver {
    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return methods.fillsFromQuery(parameter);
    }

    @Override
    public Mono<Object> resolveArgument(MethodParameter parameter, BindingContext binding, ServerWebExchange exchange) {
        return queries.resolveArgument(parameter, binding, exchange);
    }
}
