package dev.filterable.spring.internal.endpoint;

import java.util.Collection;
import java.util.Set;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.method.HandlerMethod;

/**
 * A request mapping, be it Spring MVC's or WebFlux's.
 *
 * @param isLinkable whether it answers a GET that has no query, as the request for a link is
 */
public record Route(HandlerMethod handler, Collection<String> patterns, boolean isLinkable) {
    public static Route of(
            HandlerMethod handler, Collection<String> patterns, Set<RequestMethod> methods, boolean needsParameters) {
        return new Route(
                handler, patterns, (methods.isEmpty() || methods.contains(RequestMethod.GET)) && !needsParameters);
    }
}
