package dev.filterable.spring.internal.webflux;

import dev.filterable.spring.internal.endpoint.ListMethod;
import dev.filterable.spring.internal.endpoint.ListMethods;
import dev.filterable.spring.internal.proxy.ControllerProxy;
import dev.filterable.web.EndpointException;
import java.util.List;
import org.reactivestreams.Publisher;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.ReactiveAdapter;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Refuses, at start-up, the list methods that WebFlux cannot serve safely. */
public record ReactiveMethodCheck(ListMethods methods) implements SmartInitializingSingleton {
    private static final List<Class<?>> PUBLISHERS = List.of(Mono.class, Flux.class, Publisher.class);

    @Override
    public void afterSingletonsInstantiated() {
        methods.all().forEach(ReactiveMethodCheck::check);
    }

    private static void check(ListMethod method) {
        HandlerMethod handler = method.handler();
        Class<?> returned = handler.getMethod().getReturnType();
        ControllerProxy proxy = ControllerProxy.of(handler);
        if (proxy != null && proxy.isSecured() && !PUBLISHERS.contains(returned)) {
            throw new EndpointException(
                    handler + " has method security, which in WebFlux needs a method that returns a Mono or a Flux.",
                    "Wrap its result in a Mono, or guard its path with authorizeExchange.");
        }
        if (method.getsQueryFromBean()
                && !List.of(handler.getMethod().getParameterTypes()).contains(ServerWebExchange.class)) {
            throw new EndpointException(
                    handler + " has @ListQueryOf, but no ServerWebExchange to get its query from.",
                    "Add that parameter, and pass it to ReactiveListQueries.of.");
        }
        ReactiveAdapter adapter = ReactiveAdapterRegistry.getSharedInstance().getAdapter(returned);
        if (method.envelope() != null && adapter != null && adapter.isMultiValue() && returned != Publisher.class) {
            throw new EndpointException(
                    handler + " returns a stream of pages, but a response has one envelope.",
                    "Return a Mono of the page.");
        }
    }
}
