package dev.filterable.spring.internal.endpoint;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;

/** Works out which query parameters a handler method reads itself, so that the dialect lets them through. */
final class OwnParameters {
    private OwnParameters() {}

    static List<String> of(HandlerMethod handler) {
        return Stream.concat(boundToArguments(handler), requiredByMapping(handler))
                .toList();
    }

    private static Stream<String> boundToArguments(HandlerMethod handler) {
        return Arrays.stream(handler.getMethodParameters()).flatMap(argument -> Stream.ofNullable(nameOf(argument)));
    }

    private static @Nullable String nameOf(MethodParameter argument) {
        RequestParam annotation = argument.getParameterAnnotation(RequestParam.class);
        Class<?> type = argument.nestedIfOptional().getNestedParameterType();
        if (annotation != null && !annotation.name().isEmpty()) {
            return annotation.name();
        }
        boolean byItsName = annotation != null
                ? !Map.class.isAssignableFrom(type)
                : BeanUtils.isSimpleProperty(type) && !argument.hasParameterAnnotations();
        if (!byItsName) {
            return null;
        }
        MethodParameter named = new MethodParameter(argument);
        named.initParameterNameDiscovery(new DefaultParameterNameDiscoverer());
        return named.getParameterName();
    }

    private static Stream<String> requiredByMapping(HandlerMethod handler) {
        return Stream.of(handler.getMethod(), handler.getBeanType())
                .map(element -> AnnotatedElementUtils.findMergedAnnotation(element, RequestMapping.class))
                .filter(Objects::nonNull)
                .flatMap(mapping -> Arrays.stream(mapping.params()))
                .filter(condition -> !condition.startsWith("!"))
                .map(condition -> condition.replaceFirst("!?=.*", ""));
    }
}
