package dev.filterable.spring.internal.web;

import dev.filterable.ListQuery;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.validation.annotation.Validated;
import org.springframework.validation.method.MethodValidator;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.HandlerMethodValidator;
import org.springframework.web.method.support.HandlerMethodArgumentResolverComposite;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ServletRequestDataBinderFactory;

/** Resolves and validates a controller method's arguments as Spring MVC does, without calling the method. */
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

    /** Applies the constraints on the method's parameters. A controller with {@code @Validated} has advice for that. */
    static void validate(RequestMappingHandlerAdapter adapter, HandlerMethod handler, @Nullable Object[] arguments) {
        MethodValidator validator = handler.shouldValidateArguments()
                ? HandlerMethodValidator.from(adapter.getWebBindingInitializer(), null, any -> false, any -> false)
                : null;
        if (validator != null) {
            Validated groups = handler.getMethodAnnotation(Validated.class);
            validator.applyArgumentValidation(
                    handler.createWithResolvedBean().getBean(),
                    handler.getMethod(),
                    handler.getMethodParameters(),
                    arguments,
                    groups == null ? new Class<?>[0] : groups.value());
        }
    }
}
