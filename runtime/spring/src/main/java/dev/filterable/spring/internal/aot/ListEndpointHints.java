package dev.filterable.spring.internal.aot;

import dev.filterable.ListQuery;
import dev.filterable.Schema;
import dev.filterable.spring.ListQueryOf;
import dev.filterable.web.GeneratedSchemas;
import dev.filterable.web.RowType;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.BindingReflectionHintsRegistrar;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.aot.hint.TypeReference;
import org.springframework.beans.factory.aot.BeanRegistrationAotContribution;
import org.springframework.beans.factory.aot.BeanRegistrationAotProcessor;
import org.springframework.beans.factory.support.RegisteredBean;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Controller;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.RequestMapping;

/** Registers the generated class of each type that a controller lists, and the classes that Jackson is asked about. */
final class ListEndpointHints implements BeanRegistrationAotProcessor {
    @Override
    public @Nullable BeanRegistrationAotContribution processAheadOfTime(RegisteredBean bean) {
        Class<?> type = bean.getBeanClass();
        Set<Class<?>> rowTypes =
                AnnotatedElementUtils.hasAnnotation(type, Controller.class) ? listedBy(type) : Set.of();
        if (rowTypes.isEmpty()) {
            return null;
        }
        return (generation, code) -> {
            ReflectionHints hints = generation.getRuntimeHints().reflection();
            for (Class<?> rowType : rowTypes) {
                Schema<?> schema = GeneratedSchemas.of(rowType, type.getName());
                hints.registerType(
                        TypeReference.of(GeneratedSchemas.className(rowType)),
                        generated -> generated.withMethod("schema", List.of(), ExecutableMode.INVOKE));
                registerRows(schema, hints, new HashSet<>());
            }
            for (Method method : ReflectionUtils.getUniqueDeclaredMethods(type)) {
                RowType ownRows = AnnotatedElementUtils.findMergedAnnotation(method, RowType.class);
                if (ownRows != null) {
                    new BindingReflectionHintsRegistrar().registerReflectionHints(hints, ownRows.value());
                }
            }
        };
    }

    private static Set<Class<?>> listedBy(Class<?> controller) {
        Set<Class<?>> rowTypes = new LinkedHashSet<>();
        for (Method method : ReflectionUtils.getUniqueDeclaredMethods(controller)) {
            ListQueryOf fromBean = AnnotatedElementUtils.findMergedAnnotation(method, ListQueryOf.class);
            if (fromBean != null) {
                rowTypes.add(fromBean.value());
            }
            for (int i = 0; i < method.getParameterCount(); i++) {
                if (method.getParameterTypes()[i] == ListQuery.class
                        && AnnotatedElementUtils.hasAnnotation(method, RequestMapping.class)) {
                    rowTypes.add(ResolvableType.forMethodParameter(method, i, controller)
                            .getGeneric(0)
                            .toClass());
                }
            }
        }
        return rowTypes;
    }

    private static void registerRows(Schema<?> schema, ReflectionHints hints, Set<Object> followed) {
        new BindingReflectionHintsRegistrar().registerReflectionHints(hints, schema.rowType());
        // A filter method's @JsonView is read from the method itself.
        hints.registerType(schema.rowType(), MemberCategory.INVOKE_DECLARED_METHODS);
        schema.relations().stream()
                .filter(relation -> !relation.target().isValues() && followed.add(relation))
                .forEach(relation -> registerRows(relation.target(), hints, followed));
    }
}
