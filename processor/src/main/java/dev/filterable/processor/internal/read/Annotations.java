package dev.filterable.processor.internal.read;

import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** The annotations of one element, or of the several that make up a property. Other libraries' are known by name. */
final class Annotations {
    private static final String JAKARTA = "jakarta.persistence.";
    private static final String JAVAX = "javax.persistence.";

    private final List<Annotated> all = new ArrayList<>();
    private final Map<String, Annotated> firstByName = new HashMap<>();

    /** Reads the elements in order: where two have the same annotation, the first one's counts. */
    Annotations(List<? extends Element> elements) {
        for (Element element : elements) {
            for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
                Annotated annotated = new Annotated(element, mirror);
                all.add(annotated);
                firstByName.putIfAbsent(annotated.name().replace(JAVAX, JAKARTA), annotated);
            }
        }
    }

    static Annotations on(Element element) {
        return new Annotations(List.of(element));
    }

    List<Annotated> all() {
        return all;
    }

    @Nullable
    Annotated get(String name) {
        return firstByName.get(name);
    }

    @Nullable
    Annotated get(Class<? extends Annotation> type) {
        return get(type.getName());
    }

    boolean has(String name) {
        return firstByName.containsKey(name);
    }

    boolean has(Class<? extends Annotation> type) {
        return has(type.getName());
    }

    /** Returns the first of these JPA annotations that is present. */
    @Nullable
    Annotated jpa(String... simpleNames) {
        if (all.isEmpty()) {
            return null;
        }
        for (String simpleName : simpleNames) {
            Annotated found = get(JAKARTA + simpleName);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    boolean hasJpa(String... simpleNames) {
        return jpa(simpleNames) != null;
    }

    boolean hasAnyJpa() {
        return firstByName.keySet().stream().anyMatch(name -> name.startsWith(JAKARTA));
    }

    /** Returns a Jackson annotation, unless it is switched off, as {@code @JsonIgnore(false)} is. */
    @Nullable
    Annotated jackson(String simpleName) {
        Annotated found = all.isEmpty() ? null : get("com.fasterxml.jackson.annotation." + simpleName);
        return found == null || found.isFalse("value") ? null : found;
    }
}
