package dev.filterable.processor.internal.read;

import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Comparator;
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

    private Annotations() {}

    /** Reads the elements in order: where two have the same annotation, the first one's counts. */
    Annotations(List<? extends Element> elements) {
        for (Element element : elements) {
            for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
                add(new Annotated(element, mirror));
            }
        }
    }

    private void add(Annotated annotated) {
        all.add(annotated);
        firstByName.putIfAbsent(annotated.name().replace(JAVAX, JAKARTA), annotated);
    }

    /**
     * Returns a property's annotations as Jackson sees them when it writes: a getter's beat a field's, which beat a
     * setter's, and one that is marked {@code @JacksonAnnotationsInside} brings those that it carries.
     */
    Annotations asJacksonMerges() {
        Annotations merged = new Annotations();
        all.stream()
                .sorted(Comparator.comparingInt(Annotations::rankInJackson).thenComparing(Annotations::isJacksonBundle))
                .forEach(merged::addWithContents);
        return merged;
    }

    private static int rankInJackson(Annotated annotated) {
        return Hierarchy.isGetter(annotated.element()) ? 0 : Hierarchy.isInstanceField(annotated.element()) ? 1 : 2;
    }

    private static boolean isJacksonBundle(Annotated annotated) {
        return on(annotated.mirror().getAnnotationType().asElement()).jackson("JacksonAnnotationsInside") != null;
    }

    private void addWithContents(Annotated annotated) {
        // Bundles may carry each other.
        boolean isNew = !has(annotated.name());
        add(annotated);
        if (isNew && isJacksonBundle(annotated)) {
            on(annotated.mirror().getAnnotationType().asElement()).all.forEach(this::addWithContents);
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
