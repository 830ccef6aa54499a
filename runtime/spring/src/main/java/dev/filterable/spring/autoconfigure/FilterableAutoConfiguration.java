package dev.filterable.spring.autoconfigure;

import dev.filterable.spring.CreatePermission;
import dev.filterable.spring.RequestContextCustomizer;
import dev.filterable.spring.internal.endpoint.ListEndpoints;
import dev.filterable.spring.internal.json.ApplicationJson;
import dev.filterable.spring.internal.json.Jackson3Pages;
import dev.filterable.spring.internal.json.JsonCheck;
import dev.filterable.spring.internal.json.JsonViews;
import dev.filterable.spring.internal.proxy.ControllerProxySetup;
import dev.filterable.spring.internal.web.BrowserQueryFilter;
import dev.filterable.spring.internal.web.HandlerAdapterSetup;
import dev.filterable.spring.internal.web.ListPaths;
import dev.filterable.spring.internal.web.MainAdapter;
import dev.filterable.spring.internal.web.OptionsInterceptor;
import dev.filterable.spring.internal.web.PageJson;
import dev.filterable.spring.internal.web.RefusalResolver;
import dev.filterable.spring.internal.web.RequestContexts;
import java.util.Map;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import tools.jackson.databind.JacksonModule;

/** Lets Spring MVC controllers take a {@code ListQuery} and return a {@code ResultPage} or an {@code Envelope}. */
@AutoConfiguration
@ConditionalOnClass(DispatcherServlet.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@EnableConfigurationProperties(FilterableProperties.class)
public final class FilterableAutoConfiguration {
    /** All that Tomcat can be told to accept. */
    private static final String RELAXED_CHARS = "\",<,>,[,\\,],^,`,{,|,}";

    FilterableAutoConfiguration() {}

    @Bean
    MainAdapter filterableMainAdapter(ListableBeanFactory beans) {
        return new MainAdapter(beans);
    }

    @Bean
    ApplicationJson filterableApplicationJson(MainAdapter adapter) {
        return new ApplicationJson(adapter::converters);
    }

    @Bean
    JsonViews filterableJsonViews(ApplicationJson json) {
        return new JsonViews(json);
    }

    @Bean
    PageJson filterablePageJson(ApplicationJson json, JsonViews views, ListEndpoints endpoints) {
        return new PageJson(json, views, endpoints);
    }

    @Bean
    ListEndpoints filterableEndpoints(
            ObjectProvider<RequestMappingHandlerMapping> mappings,
            FilterableProperties properties,
            ApplicationJson json,
            JsonViews views) {
        FilterableProperties.JsonCheckSettings settings = properties.jsonCheck();
        JsonCheck check = settings.enabled() ? new JsonCheck(json, settings.acknowledged()) : null;
        return new ListEndpoints(mappings, properties.dialect(), views, check);
    }

    @Bean
    RequestContexts filterableRequestContexts(
            FilterableProperties properties, ObjectProvider<RequestContextCustomizer> customizers) {
        return new RequestContexts(properties.toSettings(), customizers);
    }

    @Bean
    static HandlerAdapterSetup filterableHandlerAdapterSetup(
            ObjectProvider<ListEndpoints> endpoints,
            ObjectProvider<RequestContexts> contexts,
            ObjectProvider<PageJson> pages) {
        return new HandlerAdapterSetup(endpoints, contexts, pages);
    }

    @Bean
    static ControllerProxySetup filterableControllerProxySetup() {
        return new ControllerProxySetup();
    }

    @Bean
    RefusalResolver filterableRefusalResolver(
            ListEndpoints endpoints, FilterableProperties properties, ApplicationContext application) {
        return new RefusalResolver(endpoints, properties.errors(), application);
    }

    @Bean
    @ConditionalOnBooleanProperty(name = "filterable.answer-options", matchIfMissing = true)
    MappedInterceptor filterableOptionsInterceptor(
            ListEndpoints endpoints,
            RequestContexts contexts,
            ObjectProvider<CreatePermission> permission,
            MainAdapter adapter) {
        return new MappedInterceptor(null, new OptionsInterceptor(endpoints, contexts, permission, adapter::get));
    }

    @Bean
    BrowserQueryFilter filterableQueryFilter(ObjectProvider<ListEndpoints> endpoints) {
        return new BrowserQueryFilter(new ListPaths(endpoints));
    }

    /** Boot 3 and 4 keep Tomcat's factory in different packages, but bind the same setting. */
    @Bean
    @ConditionalOnBooleanProperty("filterable.relaxed-query-chars")
    static BeanFactoryPostProcessor filterableRelaxedQueryChars(ConfigurableEnvironment environment) {
        Map<String, Object> setting = Map.of("server.tomcat.relaxed-query-chars", RELAXED_CHARS);
        return beans -> environment.getPropertySources().addFirst(new MapPropertySource("filterable", setting));
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(JacksonModule.class)
    static class Jackson3 {
        @Bean
        JacksonModule filterableJacksonModule(PageJson pages) {
            return Jackson3Pages.module(pages);
        }
    }
}
