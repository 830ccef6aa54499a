package dev.filterable.spring.autoconfigure;

import dev.filterable.spring.CreatePermission;
import dev.filterable.spring.RequestContextCustomizer;
import dev.filterable.spring.internal.endpoint.ListEndpoints;
import dev.filterable.spring.internal.web.BrowserQueryFilter;
import dev.filterable.spring.internal.web.HandlerAdapterSetup;
import dev.filterable.spring.internal.web.ListPaths;
import dev.filterable.spring.internal.web.OptionsInterceptor;
import dev.filterable.spring.internal.web.RefusalResolver;
import dev.filterable.spring.internal.web.RequestContexts;
import java.util.Map;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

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
    ListEndpoints filterableEndpoints(
            ObjectProvider<RequestMappingHandlerMapping> mappings, FilterableProperties properties) {
        return new ListEndpoints(mappings, properties.dialect());
    }

    @Bean
    RequestContexts filterableRequestContexts(
            FilterableProperties properties, ObjectProvider<RequestContextCustomizer> customizers) {
        return new RequestContexts(properties.toSettings(), customizers);
    }

    @Bean
    static HandlerAdapterSetup filterableHandlerAdapterSetup(
            ObjectProvider<ListEndpoints> endpoints, ObjectProvider<RequestContexts> contexts) {
        return new HandlerAdapterSetup(endpoints, contexts);
    }

    @Bean
    RefusalResolver filterableRefusalResolver(
            ListEndpoints endpoints, FilterableProperties properties, ApplicationContext application) {
        return new RefusalResolver(endpoints, properties.errors(), application);
    }

    @Bean
    @ConditionalOnBooleanProperty(name = "filterable.answer-options", matchIfMissing = true)
    MappedInterceptor filterableOptionsInterceptor(
            ListEndpoints endpoints, RequestContexts contexts, ObjectProvider<CreatePermission> permission) {
        return new MappedInterceptor(null, new OptionsInterceptor(endpoints, contexts, permission));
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
}
