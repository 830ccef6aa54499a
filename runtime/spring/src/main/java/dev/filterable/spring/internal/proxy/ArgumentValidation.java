package dev.filterable.spring.internal.proxy;

import org.jspecify.annotations.Nullable;
import org.springframework.validation.annotation.Validated;
import org.springframework.validation.method.MethodValidator;
import org.springframework.web.bind.support.WebBindingInitializer;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.HandlerMethodValidator;

/** Validates a controller method's arguments as Spring does, without calling the method. */
public final class ArgumentValidation {
    private ArgumentValidation() {}

    /** Applies the constraints on the method's parameters. A controller with {@code @Validated} has advice for that. */
    public static void apply(
            @Nullable WebBindingInitializer binding, HandlerMethod handler, @Nullable Object[] arguments) {
        MethodValidator validator = handler.shouldValidateArguments()
                ? HandlerMethodValidator.from(binding, null, any -> false, any -> false)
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
