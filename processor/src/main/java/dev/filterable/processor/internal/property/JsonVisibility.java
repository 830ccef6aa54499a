package dev.filterable.processor.internal.property;

import dev.filterable.processor.internal.compiler.AnnotationIndex;
import dev.filterable.processor.internal.compiler.AnnotationUse;
import dev.filterable.processor.internal.model.MemberNames;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Tells which properties of a type Jackson leaves out of what it writes. A filter would give their values away. */
final class JsonVisibility {
    private final Set<String> ignored = new HashSet<>();
    private @Nullable Set<String> included;

    /** Reads the annotations of a type's supertypes, and then its own. */
    JsonVisibility(List<TypeElement> hierarchy) {
        for (TypeElement type : hierarchy) {
            AnnotationIndex annotations = AnnotationIndex.on(type);
            AnnotationUse ignoring = annotations.jackson("JsonIgnoreProperties");
            if (ignoring != null && !ignoring.isTrue("allowGetters")) {
                ignored.addAll(ignoring.texts("value"));
            }
            AnnotationUse including = annotations.jackson("JsonIncludeProperties");
            if (including != null) {
                included = Set.copyOf(including.texts("value"));
            }
        }
    }

    boolean hides(String name, AnnotationIndex annotations) {
        AnnotationUse property = annotations.jackson("JsonProperty");
        String jsonName = property == null || property.text("value").isEmpty() ? name : property.text("value");
        if (isAmong(ignored, name, jsonName) || (included != null && !isAmong(included, name, jsonName))) {
            return true;
        }
        AnnotationUse ignore = annotations.jackson("JsonIgnore");
        if (property == null) {
            return ignore != null;
        }
        // An ignored setter beside a named getter is Jackson's way to say read-only.
        return property.text("access").equals("WRITE_ONLY") || (ignore != null && !isOnSetter(ignore));
    }

    /** A naming strategy may have respelt the name, and Jackson drops the {@code is} of a boolean's getter. */
    private static boolean isAmong(Set<String> names, String javaName, String jsonName) {
        return names.stream().map(MemberNames::snakeCase).anyMatch(listed -> {
            String own = MemberNames.snakeCase(javaName);
            return listed.equals(own) || own.equals("is_" + listed) || listed.equals(MemberNames.snakeCase(jsonName));
        });
    }

    private static boolean isOnSetter(AnnotationUse annotation) {
        return annotation.element() instanceof ExecutableElement method
                && !method.getParameters().isEmpty();
    }
}
