package dev.filterable.spring.autoconfigure;

import dev.filterable.spring.CreatePermission;
import dev.filterable.spring.ListQueries;
import dev.filterable.spring.ReactiveRequestContextCustomizer;
import dev.filterable.spring.RequestContextCustomizer;
import dev.filterable.spring.internal.endpoint.CustomizerCheck;
import dev.filterable.spring.internal.endpoint.ListMethods;
import dev.filterable.spring.internal.endpoint.SharedContext;
import dev.filterable.spring.internal.json.ApplicationJson;
import dev.filterable.spring.internal.mvc.BrowserQueryFilter;
import dev.filterable.spring.internal.mvc.HandlerAdapterSetup;
import dev.filterable.spring.internal.mvc.ListPaths;
import dev.filterable.spring.internal.mvc.MainAdapter;
import dev.filterable.spring.internal.mvc.OptionsInterceptor;
import dev.filterable.spring.internal.mvc.RefusalResolver;
import dev.filterable.spring.internal.mvc.RequestContexts;
import dev.filterable.spring.internal.mvc.ServletExchanges;
import dev.filterable.spring.internal.mvc.ServletListQueries;
import dev.filterable.spring.internal.mvc.ServletRoutes;
import dev.filterable.spring.internal.proxy.ControllerProxySetup;
import dev.filterable.spring.internal.response.MappedRequest;
import dev.filterable.spring.internal.response.PageJson;
import dev.filterable.spring.internal.response.Refusals;
import java.util.Map;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Lets Spring MVC controllers take a {@code ListQuery} and return a {@code ResultPage} or an {@code Envelope}. */
@AutoConfiguration
@ConditionalOnClass(DispatcherServlet.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@Import(SharedConfiguration.class)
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
    ServletRoutes filterableRoutes(ObjectProvider<RequestMappingHandlerMapping> mappings) {
        return new ServletRoutes(mappings);
    }

    @Bean
    MappedRequest.Current filterableCurrentRequest() {
        return ServletExchanges::current;
    }

    @Bean
    RequestContexts filterableRequestContexts(
            SharedContext shared, ObjectProvider<RequestContextCustomizer> customizers) {
        return new RequestContexts(shared, customizers);
    }

    @Bean
    ListQueries filterableListQueries(ListMethods methods, RequestContexts contexts) {
        return new ServletListQueries(methods, contexts);
    }

    @Bean
    static HandlerAdapterSetup filterableHandlerAdapterSetup(
            ObjectProvider<ListMethods> methods,
            ObjectProvider<RequestContexts> contexts,
            ObjectProvider<PageJson> pages) {
        return new HandlerAdapterSetup(methods, contexts, pages);
    }

    @Bean
    static ControllerProxySetup filterableControllerProxySetup() {
        return ControllerProxySetup.forSpringMvc();
    }

    @Bean
    RefusalResolver filterableRefusalResolver(Refusals refusals) {
        return new RefusalResolver(refusals);
    }

    @Bean
    @ConditionalOnBooleanProperty(name = "filterable.answer-options", matchIfMissing = true)
    MappedInterceptor filterableOptionsInterceptor(
            ListMethods methods,
            ListPaths paths,
            RequestContexts contexts,
            ObjectProvider<CreatePermission> permission,
            MainAdapter adapter) {
        return new MappedInterceptor(null, new OptionsInterceptor(methods, paths, contexts, permission, adapter::get));
    }

    @Bean
    ListPaths filterableListPaths(ServletRoutes routes, ObjectProvider<ListMethods> methods) {
        return new ListPaths(routes, methods);
    }

    @Bean
    BrowserQueryFilter filterableQueryFilter(ListPaths paths) {
        return new BrowserQueryFilter(paths);
    }

    @Bean
    CustomizerCheck filterableCustomizerCheck(ListableBeanFactory beans, ListMethods methods) {
        return new CustomizerCheck(
                beans, methods, RequestContextCustomizer.class, ReactiveRequestContextCustomizer.class);
    }

    /** Boot 3 and 4 keep Tomcat's factory in different packages, but bind the same setting. */
    @Bean
    @ConditionalOnBooleanProperty("filterable.relaxed-query-chars")
    static BeanFactoryPostProcessor filterableRelaxedQueryChars(ConfigurableEnvironment environment) {
        Map<String, Object> setting = Map.of("server.tomcat.relaxed-query-chars", RELAXED_CHARS);
        return beans -> environment.getPropertySources().addFirst(new MapPropertySource("filterable", setting));
    }
}
