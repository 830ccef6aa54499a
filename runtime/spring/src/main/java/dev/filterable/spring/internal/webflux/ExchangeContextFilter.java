package dev.filterable.spring.internal.webflux;

import java.util.Optional;
import org.springframework.core.Ordered;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;
import reactor.util.context.ContextView;

/** Puts the exchange into Reactor's context, which is the only way for a message writer to learn its handler. */
public final class ExchangeContextFilter implements WebFilter, Ordered {
    /** It runs last, so that it sees the URL that other filters have rewritten. */
    @Override
    public int getOrder() {
        return Ordered.LOWEST_PRECEDENCE;
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        return chain.filter(exchange).contextWrite(context -> context.put(ExchangeContextFilter.class, exchange));
    }

    static Optional<ServerWebExchange> exchangeIn(ContextView context) {
        return context.getOrEmpty(ExchangeContextFilter.class);
    }
}
