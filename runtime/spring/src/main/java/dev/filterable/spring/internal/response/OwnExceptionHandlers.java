package dev.filterable.spring.internal.response;

import dev.filterable.InvalidFilterException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;

/** Tells whether the application handles {@link InvalidFilterException} by name, which a catch-all does not. */
final class OwnExceptionHandlers {
    private final ApplicationContext application;
    private final Map<Class<?>, Boolean> byController = new ConcurrentHashMap<>();

    OwnExceptionHandlers(ApplicationContext application) {
        this.application = application;
    }

    boolean existFor(Class<?> controller) {
        return byController.computeIfAbsent(controller, this::firstHandlerNamesIt);
    }

    /** Spring asks the controller and then each advice, and takes the first that has any handler that fits. */
    private boolean firstHandlerNamesIt(Class<?> controller) {
        Stream<Class<?>> advice = ControllerAdviceBean.findAnnotatedBeans(application).stream()
                .filter(bean -> bean.isApplicableToBeanType(controller))
                .flatMap(bean -> Stream.<Class<?>>ofNullable(bean.getBeanType()));
        return Stream.concat(Stream.of(controller), advice)
                .flatMap(type -> Stream.ofNullable(new ExceptionHandlerMethodResolver(type)
                        .resolveMethodByExceptionType(InvalidFilterException.class)))
                .findFirst()
                .map(OwnExceptionHandlers::namesIt)
                .orElse(false);
    }

    private static boolean namesIt(Method method) {
        ExceptionHandler handler = AnnotatedElementUtils.findMergedAnnotation(method, ExceptionHandler.class);
        Class<?>[] handled =
                handler != null && handler.value().length > 0 ? handler.value() : method.getParameterTypes();
        return Arrays.asList(handled).contains(InvalidFilterException.class);
    }
}
