package dev.filterable.spring.internal.mvc;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Finds the adapter that calls the application's controllers. Libraries such as Spring Data REST add others. */
public final class MainAdapter {
    private static final String USUAL_NAME = "requestMappingHandlerAdapter";

    private final Supplier<Optional<RequestMappingHandlerAdapter>> adapter;

    public MainAdapter(ListableBeanFactory beans) {
        // Asked for late, since the adapter is itself set up with the starter's beans.
        this.adapter = SingletonSupplier.of(() -> {
            Map<String, RequestMappingHandlerAdapter> all = beans.getBeansOfType(RequestMappingHandlerAdapter.class);
            return Optional.ofNullable(all.get(USUAL_NAME))
                    .or(() -> all.values().stream().findFirst());
        });
    }

    public List<HttpMessageConverter<?>> converters() {
        return adapter.get()
                .map(RequestMappingHandlerAdapter::getMessageConverters)
                .orElse(List.of());
    }

    /** Returns the adapter, which exists whenever a controller is being called. */
    public RequestMappingHandlerAdapter get() {
        return adapter.get().orElseThrow();
    }
}
