package dev.filterable.spring.internal.mvc;

import dev.filterable.spring.internal.endpoint.ListMethods;
import dev.filterable.spring.internal.endpoint.Route;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.condition.NameValueExpression;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** The request mappings of a Spring MVC application. */
public final class ServletRoutes implements ListMethods.Routes {
    private final ObjectProvider<RequestMappingHandlerMapping> mappings;

    /** The mapping of a list method, and the handler mapping that holds it. */
    record ListMapping(RequestMappingHandlerMapping holder, RequestMappingInfo info) {}

    public ServletRoutes(ObjectProvider<RequestMappingHandlerMapping> mappings) {
        this.mappings = mappings;
    }

    @Override
    public List<Route> all() {
        return mappings.orderedStream()
                .flatMap(mapping -> mapping.getHandlerMethods().entrySet().stream())
                .map(entry -> routeOf(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static Route routeOf(RequestMappingInfo info, HandlerMethod handler) {
        return Route.of(
                handler,
                info.getPatternValues(),
                info.getMethodsCondition().getMethods(),
                !info.getParamsCondition().getExpressions().stream().allMatch(NameValueExpression::isNegated));
    }

    List<ListMapping> of(ListMethods methods) {
        return mappings.orderedStream()
                .flatMap(mapping -> mapping.getHandlerMethods().entrySet().stream()
                        .filter(entry -> methods.find(entry.getValue()) != null)
                        .map(entry -> new ListMapping(mapping, entry.getKey())))
                .toList();
    }
}
