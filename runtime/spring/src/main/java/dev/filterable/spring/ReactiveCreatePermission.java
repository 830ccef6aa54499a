package dev.filterable.spring;

import dev.filterable.Experimental;
import dev.filterable.Schema;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/**
 * A bean that tells OPTIONS in WebFlux whether the caller may create rows, without which Nautobot lists no choices. With
 * no such bean, nobody may. It is the reactive counterpart of {@code CreatePermission}.
 */
@Experimental
@FunctionalInterface
public interface ReactiveCreatePermission {
    /** Tells whether the exchange's caller may create rows of a schema. An empty result means no. */
    Mono<Boolean> mayCreate(ServerWebExchange exchange, Schema<?> schema);
}
