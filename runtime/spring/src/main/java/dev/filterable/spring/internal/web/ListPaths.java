package dev.filterable.spring.internal.web;

import dev.filterable.spring.internal.endpoint.ListEndpoints;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.http.server.PathContainer;
import org.springframework.http.server.RequestPath;
import org.springframework.util.AntPathMatcher;
import org.springframework.util.PathMatcher;
import org.springframework.web.servlet.mvc.condition.PathPatternsRequestCondition;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.util.ServletRequestPathUtils;

/** Tells, before Spring MVC has mapped a request, whether its path is that of a list endpoint. */
public final class ListPaths {
    private static final PathMatcher ANT_PATTERNS = new AntPathMatcher();

    private final ObjectProvider<ListEndpoints> endpoints;

    public ListPaths(ObjectProvider<ListEndpoints> endpoints) {
        this.endpoints = endpoints;
    }

    boolean include(HttpServletRequest request) {
        PathContainer path = pathOf(request);
        return path != null && endpoints.getObject().routes().stream().anyMatch(route -> matches(route.info(), path));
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
