package dev.filterable.spring.internal.webflux;

import dev.filterable.spring.internal.endpoint.ListMethods;
import dev.filterable.spring.internal.json.EncoderConverter;
import dev.filterable.spring.internal.json.NestedPages;
import dev.filterable.spring.internal.response.PageJson;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.http.codec.EncoderHttpMessageWriter;
import org.springframework.http.codec.HttpMessageWriter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.reactive.result.method.annotation.AbstractMessageWriterResultHandler;
import org.springframework.web.reactive.result.method.annotation.ArgumentResolverConfigurer;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.reactive.result.method.annotation.ResponseBodyResultHandler;

/**
 * Teaches controller methods the query argument and the envelope. A configurer would miss applications that set up
 * WebFlux themselves, and a codec customizer would leak into their HTTP clients.
 */
public final class WebFluxSetup implements BeanPostProcessor {
    private final ObjectProvider<ListMethods> methods;
    private final ObjectProvider<ReactiveContexts> contexts;
    private final ObjectProvider<PageJson> pages;

    public WebFluxSetup(
            ObjectProvider<ListMethods> methods,
            ObjectProvider<ReactiveContexts> contexts,
            ObjectProvider<PageJson> pages) {
        this.methods = methods;
        this.contexts = contexts;
        this.pages = pages;
    }

    /** Returns the encoders of the application's response bodies. They are asked for late, once they are set up. */
    public static Supplier<List<HttpMessageConverter<?>>> jsonConverters(
            ObjectProvider<ResponseBodyResultHandler> handlers) {
        return SingletonSupplier.of(() -> handlers.orderedStream()
                .limit(1)
                .flatMap(handler -> handler.getMessageWriters().stream())
                .map(writer -> writer instanceof NestedPageWriter<?> wrapper ? wrapper.delegate() : writer)
                .<HttpMessageConverter<?>>mapMulti((writer, converters) -> {
                    if (writer instanceof EncoderHttpMessageWriter<?> encoding) {
                        converters.accept(new EncoderConverter(encoding.getEncoder()));
                    }
                })
                .toList());
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof RequestMappingHandlerAdapter adapter) {
            ArgumentResolverConfigurer resolvers = Objects.requireNonNullElseGet(
                    adapter.getArgumentResolverConfigurer(), ArgumentResolverConfigurer::new);
            ReactiveQueryResolver queries =
                    new ReactiveQueryResolver(methods.getObject(), contexts.getObject(), adapter);
            resolvers.addCustomResolver(queries, new ReactivePageableResolver(methods.getObject(), queries));
            adapter.setArgumentResolverConfigurer(resolvers);
        } else if (bean instanceof AbstractMessageWriterResultHandler handler) {
            addEnvelopes(handler.getMessageWriters());
        }
        return bean;
    }

    private void addEnvelopes(List<HttpMessageWriter<?>> writers) {
        if (writers.stream().anyMatch(EnvelopeWriter.class::isInstance)) {
            return;
        }
        List<HttpMessageWriter<?>> taught = writers.stream()
                .<HttpMessageWriter<?>>map(this::withNestedPages)
                .toList();
        try {
            writers.clear();
        } catch (UnsupportedOperationException immutable) {
            // A handler with a fixed list is the application's own. Its JSON library now refuses any page.
            return;
        }
        writers.add(new EnvelopeWriter(pages.getObject()));
        writers.addAll(taught);
    }

    private HttpMessageWriter<?> withNestedPages(HttpMessageWriter<?> writer) {
        return writer instanceof EncoderHttpMessageWriter<?> encoding
                        && NestedPages.addTo(encoding.getEncoder(), pages.getObject())
                ? new NestedPageWriter<>(encoding, methods.getObject())
                : writer;
    }
}
