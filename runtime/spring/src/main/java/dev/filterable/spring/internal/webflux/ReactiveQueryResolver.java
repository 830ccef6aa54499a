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
    private final ListMethods methods;
    private final ReactiveContexts contexts;
    private final RequestMappingHandlerAdapter adapter;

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
        ControllerProxy proxy = method.declares(parameter) ? ControllerProxy.of(handler) : null;
        return contexts.of(exchange, method.endpoint()).flatMap(list -> {
            if (proxy == null) {
                return DeferredContext.<Object>afterCustomizers(list, list::parse);
            }
            Callable<Object> draft = () -> new PendingQuery(list, arguments -> validate(handler, arguments)).draft();
            return proxy.isSecured()
                    ? Mono.fromCallable(draft).subscribeOn(Schedulers.boundedElastic())
                    : DeferredContext.afterCustomizers(list, draft);
        });
    }

    private void validate(HandlerMethod handler, @Nullable Object[] arguments) {
        ArgumentValidation.apply(adapter.getWebBindingInitializer(), handler, arguments);
    }
}
