package dev.filterable.spring.internal.webflux;

import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.spring.internal.endpoint.ListMethods;
import dev.filterable.spring.internal.endpoint.Route;
import dev.filterable.spring.internal.response.Refusals;
import dev.filterable.web.EndpointResponse;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.web.bind.support.WebBindingInitializer;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ExceptionHandlerMappingInfo;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.Exceptions;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Reaches two things that Spring MVC's adapter offers and WebFlux's keeps in private fields: a place ahead of the
 * {@code @ExceptionHandler} methods, and the argument resolvers. If a version of Spring lacks the fields, the application
 * starts with a warning, and no caller sees more for it.
 */
public final class AdapterInternals implements SmartInitializingSingleton {
    public static final String METHOD_RESOLVER = "methodResolver";
    public static final String EXCEPTION_HANDLERS = "exceptionHandlerCache";
    public static final String ARGUMENT_RESOLVERS = "requestMappingResolvers";

    private static final Log LOG = LogFactory.getLog(AdapterInternals.class);

    private final ObjectProvider<RequestMappingHandlerAdapter> adapters;
    private final ReactiveRoutes routes;
    private final ListMethods methods;
    private final Refusals refusals;
    private volatile List<HandlerMethodArgumentResolver> resolvers = List.of();
    private volatile @Nullable WebBindingInitializer binding;

    public AdapterInternals(
            ObjectProvider<RequestMappingHandlerAdapter> adapters,
            ReactiveRoutes routes,
            ListMethods methods,
            Refusals refusals) {
        this.adapters = adapters;
        this.routes = routes;
        this.methods = methods;
        this.refusals = refusals;
    }

    @Override
    public void afterSingletonsInstantiated() {
        try {
            adapters.orderedStream().findFirst().ifPresent(this::open);
        } catch (RuntimeException changedInSpring) {
            LOG.warn(
                    "Filterable does not know this version of WebFlux. A catch-all @ExceptionHandler will receive invalid"
                            + " queries, method security on OPTIONS will see null arguments, and a Pageable may not come from the query. Upgrade Filterable.",
                    changedInSpring);
        }
    }

    private void open(RequestMappingHandlerAdapter adapter) {
        Object methodResolver = read(adapter, METHOD_RESOLVER);
        Map<Class<?>, ExceptionHandlerMethodResolver> exceptionHandlers = read(methodResolver, EXCEPTION_HANDLERS);
        Map<Class<?>, Boolean> listsByController = new HashMap<>();
        for (Route route : routes.all()) {
            listsByController.merge(
                    route.handler().getBeanType(), methods.find(route.handler()) != null, Boolean::logicalOr);
        }
        listsByController.forEach(
                (controller, lists) -> exceptionHandlers.put(controller, new RefusalsFirst(controller, lists)));
        resolvers = read(methodResolver, ARGUMENT_RESOLVERS);
        binding = adapter.getWebBindingInitializer();
        // The application's own resolvers come first, and Spring Data's may be among them.
        resolvers.sort(Comparator.comparing(resolver -> !(resolver instanceof ReactivePageableResolver)));
    }

    /** Returns the argument resolvers that Spring asks before the starter's, or none if they cannot be read. */
    static List<HandlerMethodArgumentResolver> resolversBeforeOurs(RequestMappingHandlerAdapter adapter) {
        try {
            Object methodResolver = read(adapter, METHOD_RESOLVER);
            List<HandlerMethodArgumentResolver> all = read(methodResolver, ARGUMENT_RESOLVERS);
            return all.stream()
                    .takeWhile(resolver -> !(resolver instanceof ReactiveQueryResolver))
                    .toList();
        } catch (RuntimeException warnedOfAtStartUp) {
            return List.of();
        }
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // A wrong type fails at start-up, in the caller.
    private static <T> T read(Object holder, String field) {
        return (T) Objects.requireNonNull(new DirectFieldAccessor(holder).getPropertyValue(field));
    }

    /** Returns the arguments that a request gives. One that it lacks, such as a required parameter, is null. */
    Mono<@Nullable Object[]> arguments(HandlerMethod handler, ServerWebExchange exchange, ListQuery<?> query) {
        return Flux.fromArray(handler.getMethodParameters())
                .concatMap(parameter -> parameter.getParameterType() == ListQuery.class
                        ? Mono.just(Optional.<Object>of(query))
                        : argument(parameter, exchange).singleOptional())
                .collectList()
                .map(arguments -> arguments.stream()
                        .map(argument -> argument.orElse(null))
                        .toArray());
    }

    private Mono<Object> argument(MethodParameter parameter, ServerWebExchange exchange) {
        parameter.initParameterNameDiscovery(new DefaultParameterNameDiscoverer());
        return Flux.fromIterable(resolvers)
                .filter(resolver -> resolver.supportsParameter(parameter))
                .next()
                .flatMap(resolver -> resolver.resolveArgument(parameter, new BindingContext(binding), exchange))
                .onErrorResume(notInTheRequest -> Mono.empty());
    }

    /** A controller's exception handlers, which Spring asks first. A bad query is thrown on to the starter's adapter. */
    private final class RefusalsFirst extends ExceptionHandlerMethodResolver {
        private final Class<?> controller;
        private final boolean hasListMethods;

        RefusalsFirst(Class<?> controller, boolean hasListMethods) {
            super(controller);
            this.controller = controller;
            this.hasListMethods = hasListMethods;
        }

        @Override
        public @Nullable ExceptionHandlerMappingInfo resolveExceptionMapping(Throwable thrown, MediaType mediaType) {
            InvalidFilterException fault = EndpointResponse.faultIn(thrown);
            boolean hasDialect = hasListMethods || (fault != null && fault.queryDialect() != null);
            if (hasDialect && refusals.concern(thrown, controller)) {
                throw Exceptions.propagate(thrown);
            }
            return super.resolveExceptionMapping(thrown, mediaType);
        }
    }
}
