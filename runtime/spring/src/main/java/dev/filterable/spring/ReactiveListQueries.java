package dev.filterable.spring;

import dev.filterable.Experimental;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** The bean that gives a WebFlux controller method with {@link ListQueryOf} the query of its request. */
@Experimental
public interface ReactiveListQueries {
    /**
     * Returns the query of an exchange. The first subscription runs the customizers, and then parses on a worker
     * thread. It fails with an {@link InvalidFilterException} if the query is invalid, and with an
     * {@link IllegalStateException} if the exchange's controller method does not list this type.
     *
     * @param rowType the type that the method's annotation names
     */
    <T> Mono<ListQuery<T>> of(Class<T> rowType, ServerWebExchange exchange);
}
