package dev.filterable.spring.autoconfigure;

import dev.filterable.Experimental;
import dev.filterable.spring.ReactiveCreatePermission;
import dev.filterable.spring.ReactiveListQueries;
import dev.filterable.spring.ReactiveRequestContextCustomizer;
import dev.filterable.spring.RequestContextCustomizer;
import dev.filterable.spring.internal.endpoint.CustomizerCheck;
import dev.filterable.spring.internal.endpoint.ListMethods;
import dev.filterable.spring.internal.endpoint.SharedContext;
import dev.filterable.spring.internal.json.ApplicationJson;
import dev.filterable.spring.internal.proxy.ControllerProxySetup;
import dev.filterable.spring.internal.response.MappedRequest;
import dev.filterable.spring.internal.response.PageJson;
import dev.filterable.spring.internal.response.Refusals;
import dev.filterable.spring.internal.webflux.AdapterInternals;
import dev.filterable.spring.internal.webflux.ExchangeContextFilter;
import dev.filterable.spring.internal.webflux.ExchangeListQueries;
import dev.filterable.spring.internal.webflux.ListHandlerAdapter;
import dev.filterable.spring.internal.webflux.ReactiveContexts;
import dev.filterable.spring.internal.webflux.ReactiveExchanges;
import dev.filterable.spring.internal.webflux.ReactiveMethodCheck;
import dev.filterable.spring.internal.webflux.ReactiveOptions;
import dev.filterable.spring.internal.webflux.ReactiveRoutes;
import dev.filterable.spring.internal.webflux.WebFluxSetup;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.web.reactive.DispatcherHandler;
import org.springframework.web.reactive.HandlerAdapter;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.reactive.result.method.annotation.ResponseBodyResultHandler;

/** Lets WebFlux controllers take a {@code ListQuery} and return a {@code ResultPage} or an {@code Envelope}. */
@Experimental
@AutoConfiguration
@ConditionalOnClass(DispatcherHandler.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
@Import(SharedConfiguration.class)
public final class FilterableWebFluxAutoConfiguration {
    FilterableWebFluxAutoConfiguration() {}

    @Bean
    ApplicationJson filterableApplicationJson(ObjectProvider<ResponseBodyResultHandler> handlers) {
        return new ApplicationJson(WebFluxSetup.jsonConverters(handlers));
    }

    @Bean
    ReactiveRoutes filterableRoutes(
            ObjectProvider<RequestMappingHandlerMapping> mappings,
            ObjectProvider<RequestMappingHandlerAdapter> adapters) {
        return new ReactiveRoutes(mappings, adapters);
    }

    @Bean
    MappedRequest.Current filterableCurrentRequest() {
        return ReactiveExchanges::current;
    }

    @Bean
    ExchangeContextFilter filterableExchangeContextFilter() {
        return new ExchangeContextFilter();
    }

    @Bean
    ReactiveContexts filterableRequestContexts(
            SharedContext shared, ObjectProvider<ReactiveRequestContextCustomizer> customizers) {
        return new ReactiveContexts(shared, customizers);
    }

    @Bean
    ReactiveListQueries filterableListQueries(ListMethods methods, ReactiveContexts contexts) {
        return new ExchangeListQueries(methods, contexts);
    }

    @Bean
    static WebFluxSetup filterableWebFluxSetup(
            ObjectProvider<ListMethods> methods,
            ObjectProvider<ReactiveContexts> contexts,
            ObjectProvider<PageJson> pages) {
        return new WebFluxSetup(methods, contexts, pages);
    }

    @Bean
    static ControllerProxySetup filterableControllerProxySetup() {
        return ControllerProxySetup.forWebFlux();
    }

    @Bean
    AdapterInternals filterableAdapterInternals(
            ObjectProvider<RequestMappingHandlerAdapter> adapters,
            ReactiveRoutes routes,
            ListMethods methods,
            Refusals refusals) {
        return new AdapterInternals(adapters, routes, methods, refusals);
    }

    @Bean
    @ConditionalOnBooleanProperty(name = "filterable.answer-options", matchIfMissing = true)
    ReactiveOptions filterableOptions(
            ReactiveRoutes routes,
            ListMethods methods,
            ReactiveContexts contexts,
            AdapterInternals internals,
            ObjectProvider<ReactiveCreatePermission> permission) {
        return new ReactiveOptions(routes, methods, contexts, internals, permission);
    }

    @Bean
    ListHandlerAdapter filterableHandlerAdapter(
            ObjectProvider<HandlerAdapter> adapters,
            ListMethods methods,
            Refusals refusals,
            ObjectProvider<ReactiveOptions> options) {
        return new ListHandlerAdapter(adapters, methods, refusals, options.getIfAvailable());
    }

    @Bean
    ReactiveMethodCheck filterableReactiveMethodCheck(ListMethods methods) {
        return new ReactiveMethodCheck(methods);
    }

    @Bean
    CustomizerCheck filterableCustomizerCheck(ListableBeanFactory beans, ListMethods methods) {
        return new CustomizerCheck(
                beans, methods, ReactiveRequestContextCustomizer.class, RequestContextCustomizer.class);
    }
}
