package dev.filterable.spring.internal.response;

import dev.filterable.web.EndpointRequest;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A request that Spring has mapped to a handler.
 *
 * @param hasKnownPath whether it is known where the mapped path starts in the URL, without which rows get no links
 */
public record MappedRequest(EndpointRequest request, @Nullable Object handler, boolean hasKnownPath) {
    /** Finds the request whose response this thread is writing. */
    @FunctionalInterface
    public interface Current {
        MappedRequest get();
    }

    /** Reads the attribute in which Spring keeps the path variables. */
    public static Map<String, String> pathVariablesIn(@Nullable Object attribute) {
        Map<String, String> variables = new HashMap<>();
        if (attribute instanceof Map<?, ?> all) {
            all.forEach((name, value) -> variables.put(String.valueOf(name), String.valueOf(value)));
        }
        return variables;
    }
}
