package dev.filterable.spring.internal.webflux;

import dev.filterable.ListQuery;
import dev.filterable.spring.internal.endpoint.ListMethod;
import dev.filterable.spring.internal.endpoint.ListMethods;
import dev.filterable.spring.internal.proxy.ArgumentValidation;
import dev.filterable.spring.internal.proxy.ControllerProxy;
import dev.filterable.spring.internal.proxy.DeferredContext;
import dev.filterable.spring.internal.proxy.PendingQuery;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/**
 * Parses the raw query string into a controller method's {@link ListQuery} argument, on a worker thread. If the method
 * has advice, the argument is a draft, which the controller's proxy replaces before the method is entered.
 */
final class ReactiveQueryResolver implements HandlerMethodArgumentResolver {
    private static final String RESOLVED = Resolved.class.getName();

    private final ListMethods methods;
    private final ReactiveContexts contexts;
    private final RequestMappingHandlerAdapter adapter;

    /** The query of one call, which has a binding context of its own. */
    private record Resolved(BindingContext call, Mono<ListQuery<?>> query) {}

    ReactiveQueryResolver(ListMethods methods, ReactiveContexts contexts, RequestMappingHandlerAdapter adapter) {
        this.methods = methods;
        this.contexts = contexts;
        this.adapter = adapter;
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == ListQuery.class;
    }

    @Override
    public Mono<Object> resolveArgument(MethodParameter parameter, BindingContext binding, ServerWebExchange exchange) {
        Object matched = ReactiveExchanges.handlerOf(exchange);
        ListMethod method = methods.requiredBy(parameter, matched);
        HandlerMethod handler = (HandlerMethod) Objects.requireNonNull(matched);
        // A @ModelAttribute method may take the query too, and is not called through the handler's advice.
        if (!method.declares(parameter)) {
            return query(method, handler, null, exchange).cast(Object.class);
        }
        Resolved resolved = exchange.getAttribute(RESOLVED);
        if (resolved == null || resolved.call() != binding) {
            Mono<ListQuery<?>> query = query(method, handler, ControllerProxy.of(handler), exchange);
            if (method.getsQueryFromBean()) {
                query = query.doOnNext(parsed -> ExchangeListQueries.keep(parsed, method, exchange));
            }
            resolved = new Resolved(binding, method.paging() == null ? query : query.cache());
            exchange.getAttributes().put(RESOLVED, resolved);
        }
        return resolved.query().map(parsed -> method.argument(parameter, parsed));
    }

    private Mono<ListQuery<?>> query(
            ListMethod method, HandlerMethod handler, @Nullable ControllerProxy proxy, ServerWebExchange exchange) {
        return contexts.of(exchange, method.endpoint()).flatMap(list -> {
            if (proxy == null) {
                return DeferredContext.<ListQuery<?>>afterCustomizers(list, list::parse);
            }
            Callable<ListQuery<?>> draft = () ->
                    new PendingQuery(list, method::updateArguments, arguments -> validate(handler, arguments)).draft();
            return proxy.isSecured()
                    ? Mono.fromCallable(draft).subscribeOn(Schedulers.boundedElastic())
                    : DeferredContext.afterCustomizers(list, draft);
        });
    }

    private void validate(HandlerMethod handler, @Nullable Object[] arguments) {
        ArgumentValidation.apply(adapter.getWebBindingInitializer(), handler, arguments);
    }
}
