package dev.filterable.spring.internal.json;

import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonIgnore;
import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.springframework.util.ReflectionUtils;

/** Finds the likely reason why a mapper does not write a property. The mapper itself keeps no record of it. */
final class Omissions {
    private static final List<Class<? extends Annotation>> HIDING = List.of(JsonBackReference.class, JsonIgnore.class);

    private Omissions() {}

    /** Returns a text that completes the sentence "... because". */
    static String causeOf(Class<?> type, String javaName, JacksonMapper mapper) {
        List<String> names = WrittenObject.accessorsOf(javaName);
        List<AccessibleObject> accessors = new ArrayList<>();
        ReflectionUtils.doWithFields(type, accessors::add, field -> names.contains(field.getName()));
        ReflectionUtils.doWithMethods(
                type, accessors::add, method -> names.contains(method.getName()) && method.getParameterCount() == 0);
        for (Class<? extends Annotation> annotation : HIDING) {
            if (accessors.stream().anyMatch(accessor -> accessor.isAnnotationPresent(annotation))) {
                return "it has @" + annotation.getSimpleName();
            }
        }
        if (!type.isRecord() && accessors.stream().noneMatch(Omissions::isVisible)) {
            return "it is not a public field and has no public getter";
        }
        for (Class<?> each = type; each != null; each = each.getSuperclass()) {
            if (mapper.hasMixIn(each)) {
                return "the mix-in for " + each.getSimpleName() + " leaves it out";
            }
        }
        return "an annotation, a mix-in, a module or a visibility setting leaves it out";
    }

    private static boolean isVisible(AccessibleObject accessor) {
        return accessor instanceof java.lang.reflect.Member member
                && Modifier.isPublic(member.getModifiers())
                && (!(accessor instanceof Method) || member.getName().matches("(get|is).+"));
    }
}
