package dev.filterable.spring.internal.mvc;

import dev.filterable.spring.internal.endpoint.ListMethods;
import dev.filterable.spring.internal.json.NestedPages;
import dev.filterable.spring.internal.response.PageJson;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Teaches controller methods the query argument and the envelope. A configurer would miss applications that set up
 * Spring MVC themselves, and a converter bean would leak into their HTTP clients.
 */
public final class HandlerAdapterSetup implements BeanPostProcessor {
    private final ObjectProvider<ListMethods> methods;
    private final ObjectProvider<RequestContexts> contexts;
    private final ObjectProvider<PageJson> pages;

    public HandlerAdapterSetup(
            ObjectProvider<ListMethods> methods,
            ObjectProvider<RequestContexts> contexts,
            ObjectProvider<PageJson> pages) {
        this.methods = methods;
        this.contexts = contexts;
        this.pages = pages;
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof RequestMappingHandlerAdapter adapter) {
            List<HandlerMethodArgumentResolver> resolvers = new ArrayList<>();
            resolvers.add(new ListQueryResolver(methods.getObject(), contexts.getObject(), adapter));
            resolvers.addAll(Objects.requireNonNullElse(adapter.getCustomArgumentResolvers(), List.of()));
            adapter.setCustomArgumentResolvers(resolvers);
            adapter.setResponseBodyAdvice(List.of(new PagedListAdvice()));

            List<HttpMessageConverter<?>> converters = new ArrayList<>(adapter.getMessageConverters());
            converters.forEach(converter -> NestedPages.addTo(converter, pages.getObject()));
            converters.add(0, new EnvelopeConverter(pages.getObject()));
            adapter.setMessageConverters(converters);
        }
        return bean;
    }
}
