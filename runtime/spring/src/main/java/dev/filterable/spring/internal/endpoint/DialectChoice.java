package dev.filterable.spring.internal.endpoint;

import dev.filterable.Dialect;
import dev.filterable.spring.Speaks;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.method.HandlerMethod;

/**
 * The dialects that an endpoint speaks, and how a request picks one.
 *
 * @param pathVariable the variable that names the dialect, or null if there is just one
 */
public record DialectChoice(List<Dialect> dialects, @Nullable String pathVariable) {
    static DialectChoice of(HandlerMethod handler, MethodParameter query, @Nullable Dialect byDefault) {
        Speaks speaks = nearest(handler, query);
        List<Dialect> named = speaks == null ? List.of() : List.of(speaks.value());
        if (speaks != null && !speaks.pathVariable().isEmpty()) {
            return new DialectChoice(named.isEmpty() ? List.of(Dialect.values()) : named, speaks.pathVariable());
        } else if (named.size() == 1) {
            return new DialectChoice(named, null);
        } else if (named.size() > 1) {
            throw new EndpointException(
                    handler + " speaks several dialects, and nothing picks one.",
                    "Name one in @Speaks, or add the pathVariable that holds it.");
        } else if (byDefault == null) {
            throw new EndpointException(
                    handler + " takes a ListQuery, but names no dialect.",
                    "Put @Speaks(Dialect.AWX), or another dialect, on the parameter, its method or its controller;"
                            + " or set filterable.dialect for the whole application.");
        }
        return new DialectChoice(List.of(byDefault), null);
    }

    private static @Nullable Speaks nearest(HandlerMethod handler, MethodParameter query) {
        Speaks speaks = query.getParameterAnnotation(Speaks.class);
        if (speaks == null) {
            speaks = handler.getMethodAnnotation(Speaks.class);
        }
        return speaks != null
                ? speaks
                : AnnotatedElementUtils.findMergedAnnotation(handler.getBeanType(), Speaks.class);
    }

    /** Returns a dialect's name in a path. */
    public static String nameOf(Dialect dialect) {
        return dialect.name().toLowerCase(Locale.ROOT);
    }

    /** Returns the dialect of a request that was mapped to the endpoint. */
    public Dialect pick(HttpServletRequest request) {
        if (pathVariable == null) {
            return dialects.get(0);
        }
        String name = PathVariables.of(request, pathVariable);
        for (Dialect dialect : dialects) {
            if (nameOf(dialect).equals(name)) {
                return dialect;
            }
        }
        throw new UnknownDialectException(
                dialects.stream().map(DialectChoice::nameOf).toList());
    }

    /** Refuses a path of the endpoint that lacks the variable. */
    void check(String pattern, HandlerMethod handler) {
        if (pathVariable != null
                && !pattern.contains("{" + pathVariable + "}")
                && !pattern.contains("{" + pathVariable + ":")) {
            throw new EndpointException(
                    handler + " takes its dialect from {" + pathVariable + "}, which its path " + pattern + " lacks.",
                    "Add the variable to the path, or name one dialect in @Speaks.");
        }
    }
}
