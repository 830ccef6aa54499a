package dev.filterable.spring.internal.endpoint;

import dev.filterable.Dialect;
import dev.filterable.Problem;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.internal.url.QueryString;
import dev.filterable.rest.Queries;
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

    /** Returns the handler's names that mean nothing to the dialect. One that does keeps its meaning. */
    static List<String> of(HandlerMethod handler, Schema<?> schema, Dialect dialect, RequestContext context) {
        return Stream.concat(boundToArguments(handler), requiredByMapping(handler))
                .distinct()
                .filter(name -> isUnknown(name, schema, dialect, context))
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

    /** A name is unknown if it is refused alike whatever its value, which {@code order_by=x} is not. */
    private static boolean isUnknown(String name, Schema<?> schema, Dialect dialect, RequestContext context) {
        String start = QueryString.encode(name) + "=";
        List<Problem> problems = Queries.validate(schema, dialect, start + "one_value", context);
        return problems.stream().anyMatch(OwnParameters::isAboutAName)
                && problems.equals(Queries.validate(schema, dialect, start + "another", context));
    }

    private static boolean isAboutAName(Problem problem) {
        return problem.code() == Problem.Code.UNKNOWN_PARAMETER || problem.code() == Problem.Code.UNKNOWN_FIELD;
    }
}
