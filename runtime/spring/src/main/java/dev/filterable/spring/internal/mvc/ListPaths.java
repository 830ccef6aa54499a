package dev.filterable.spring.internal.mvc;

import dev.filterable.spring.internal.endpoint.ListMethods;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.http.server.PathContainer;
import org.springframework.http.server.RequestPath;
import org.springframework.util.AntPathMatcher;
import org.springframework.util.PathMatcher;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.condition.PathPatternsRequestCondition;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.util.ServletRequestPathUtils;

/** Tells, before Spring MVC has mapped a request, whether its path is that of a list endpoint. */
public final class ListPaths {
    private static final PathMatcher ANT_PATTERNS = new AntPathMatcher();

    private final Supplier<List<ServletRoutes.ListMapping>> mappings;

    public ListPaths(ServletRoutes routes, ObjectProvider<ListMethods> methods) {
        // Asked for late, since filters are made before most other beans.
        this.mappings = SingletonSupplier.of(() -> routes.of(methods.getObject()));
    }

    /** Returns the handler mappings that hold a list method. */
    List<? extends HandlerMapping> handlerMappings() {
        return mappings.get().stream()
                .map(ServletRoutes.ListMapping::holder)
                .distinct()
                .toList();
    }

    boolean include(HttpServletRequest request) {
        PathContainer path = pathOf(request);
        return path != null && mappings.get().stream().anyMatch(mapping -> matches(mapping.info(), path));
    }

    /** Returns the part of the path that mappings match, or null if it is malformed. */
    static @Nullable PathContainer pathOf(HttpServletRequest request) {
        RequestPath earlier = (RequestPath) request.getAttribute(ServletRequestPathUtils.PATH_ATTRIBUTE);
        try {
            return ServletRequestPathUtils.parseAndCache(request).pathWithinApplication();
        } catch (IllegalArgumentException malformedPath) {
            return null;
        } finally {
            ServletRequestPathUtils.setParsedRequestPath(earlier, request);
        }
    }

    private static boolean matches(RequestMappingInfo info, PathContainer path) {
        PathPatternsRequestCondition parsed = info.getPathPatternsCondition();
        return parsed != null
                ? parsed.getPatterns().stream().anyMatch(pattern -> pattern.matches(path))
                : info.getPatternValues().stream().anyMatch(pattern -> ANT_PATTERNS.match(pattern, path.value()));
    }
}
