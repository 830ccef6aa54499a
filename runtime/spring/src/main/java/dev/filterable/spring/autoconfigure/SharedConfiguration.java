package dev.filterable.spring.autoconfigure;

import dev.filterable.QueryDialect;
import dev.filterable.RequestContext;
import dev.filterable.spring.internal.data.SortCheck;
import dev.filterable.spring.internal.endpoint.DialectSettings;
import dev.filterable.spring.internal.endpoint.EndpointDefaults;
import dev.filterable.spring.internal.endpoint.ListMethods;
import dev.filterable.spring.internal.endpoint.PageableReader;
import dev.filterable.spring.internal.endpoint.PagingArguments;
import dev.filterable.spring.internal.endpoint.SharedContext;
import dev.filterable.spring.internal.json.ApplicationJson;
import dev.filterable.spring.internal.json.Jackson3Pages;
import dev.filterable.spring.internal.json.JsonCheck;
import dev.filterable.spring.internal.json.JsonViews;
import dev.filterable.spring.internal.response.MappedRequest;
import dev.filterable.spring.internal.response.PageJson;
import dev.filterable.spring.internal.response.Refusals;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import tools.jackson.databind.JacksonModule;

/** The beans that Spring MVC and WebFlux applications have in common. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(FilterableProperties.class)
class SharedConfiguration {
    @Bean
    SharedContext filterableSharedContext(FilterableProperties properties) {
        return new SharedContext(RequestContext.defaults().withSettings(properties.toSettings()));
    }

    @Bean
    JsonViews filterableJsonViews(ApplicationJson json) {
        return new JsonViews(json);
    }

    @Bean
    PageJson filterablePageJson(
            ApplicationJson json, JsonViews views, ListMethods methods, MappedRequest.Current current) {
        return new PageJson(json, views, methods, current);
    }

    @Bean
    ListMethods filterableEndpoints(
            ListMethods.Routes routes,
            FilterableProperties properties,
            ApplicationJson json,
            JsonViews views,
            SharedContext shared,
            ObjectProvider<PagingArguments.Reader> pageables,
            ApplicationContext application) {
        FilterableProperties.JsonCheckSettings settings = properties.jsonCheck();
        JsonCheck check = settings.enabled() ? new JsonCheck(json, settings.acknowledged()) : null;
        ClassLoader loader = DialectSettings.loaderOf(application);
        String name = properties.dialect();
        QueryDialect byDefault =
                name == null || name.isBlank() ? null : DialectSettings.dialect("filterable.dialect", name, loader);
        EndpointDefaults defaults =
                new EndpointDefaults(shared.context(), byDefault, views, pageables.getIfAvailable(), loader);
        return new ListMethods(routes, defaults, check);
    }

    @Bean
    Refusals filterableRefusals(ListMethods methods, FilterableProperties properties, ApplicationContext application) {
        return new Refusals(methods, properties.errors(), application);
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(JacksonModule.class)
    static class Jackson3 {
        @Bean
        JacksonModule filterableJacksonModule(PageJson pages) {
            return Jackson3Pages.module(pages);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "org.springframework.data.domain.Pageable")
    static class SpringData {
        @Bean
        PagingArguments.Reader filterablePageables(
                SharedContext shared, ApplicationContext application, ObjectProvider<SortCheck> checks) {
            return new PageableReader(shared.context().settings(), application, checks);
        }
    }
}
