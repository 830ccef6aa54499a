package dev.filterable.spring.internal.endpoint;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.HandlerMapping;

/** Reads the path variables of a request that Spring MVC has mapped. */
final class PathVariables {
    private PathVariables() {}

    /** Returns a variable's decoded value, if the mapping has it. */
    static @Nullable String of(HttpServletRequest request, String name) {
        return request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE) instanceof Map<?, ?> all
                        && all.get(name) instanceof String value
                ? value
                : null;
    }
}
