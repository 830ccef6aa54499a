package dev.filterable.spring.internal.endpoint;

import dev.filterable.spring.internal.json.JsonViews;
import dev.filterable.web.EndpointException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ConcurrentReferenceHashMap;
import org.springframework.web.method.HandlerMethod;

/** Finds the {@code @JsonView} of a controller method. */
public final class HandlerViews {
    private static final Map<Method, List<Class<?>>> BY_METHOD = new ConcurrentReferenceHashMap<>();

    private HandlerViews() {}

    public static @Nullable Class<?> of(HandlerMethod handler) {
        List<Class<?>> views = BY_METHOD.computeIfAbsent(handler.getMethod(), JsonViews::namedBy);
        if (views.size() > 1) {
            throw new EndpointException(
                    handler + " names several classes in @JsonView, but a response has one view.",
                    "Name one view that extends the others.");
        }
        return views.isEmpty() ? null : views.get(0);
    }
}
