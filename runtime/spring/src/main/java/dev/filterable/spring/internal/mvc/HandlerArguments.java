package dev.filterable.spring.internal.mvc;

import dev.filterable.ListQuery;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolverComposite;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ServletRequestDataBinderFactory;

/** Resolves a controller method's arguments as Spring MVC does, without calling the method. */
final class HandlerArguments {
    private HandlerArguments() {}

    /** Returns the arguments that a request gives. One that it lacks, such as a required parameter, is null. */
    static @Nullable Object[] resolve(
            RequestMappingHandlerAdapter adapter,
            HandlerMethod handler,
            HttpServletRequest request,
            ListQuery<?> query) {
        MethodParameter[] parameters = handler.getMethodParameters();
        @Nullable Object[] arguments = new Object[parameters.length];
        for (int i = 0; i < parameters.length; i++) {
            boolean isQuery = parameters[i].getParameterType() == ListQuery.class;
            arguments[i] = isQuery ? query : resolve(adapter, parameters[i], request);
        }
        return arguments;
    }

    private static @Nullable Object resolve(
            RequestMappingHandlerAdapter adapter, MethodParameter parameter, HttpServletRequest request) {
        parameter.initParameterNameDiscovery(new DefaultParameterNameDiscoverer());
        try {
            return new HandlerMethodArgumentResolverComposite()
                    .addResolvers(adapter.getArgumentResolvers())
                    .resolveArgument(
                            parameter,
                            new ModelAndViewContainer(),
                            new ServletWebRequest(request),
                            new ServletRequestDataBinderFactory(List.of(), adapter.getWebBindingInitializer()));
        } catch (Exception notInTheRequest) {
            return null;
        }
    }
}
