package dev.filterable.processor.internal.compiler;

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
public final class AnnotationIndex {
    private static final String JAKARTA = "jakarta.persistence.";
    private static final String JAVAX = "javax.persistence.";

    private final List<AnnotationUse> all = new ArrayList<>();
    private final Map<String, AnnotationUse> firstByName = new HashMap<>();

    private AnnotationIndex() {}

    /** Reads the elements in order: where two have the same annotation, the first one's counts. */
    public AnnotationIndex(List<? extends Element> elements) {
        for (Element element : elements) {
            for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
                add(new AnnotationUse(element, mirror));
            }
        }
    }

    private void add(AnnotationUse annotated) {
        all.add(annotated);
        firstByName.putIfAbsent(annotated.name().replace(JAVAX, JAKARTA), annotated);
    }

    /**
     * Returns a property's annotations as Jackson sees them when it writes: a getter's beat a field's, which beat a
     * setter's, and one that is marked {@code @JacksonAnnotationsInside} brings those that it carries.
     */
    public AnnotationIndex asJacksonMerges() {
        AnnotationIndex merged = new AnnotationIndex();
        all.stream()
                .sorted(Comparator.comparingInt(AnnotationIndex::rankInJackson)
                        .thenComparing(AnnotationIndex::isJacksonBundle))
                .forEach(merged::addWithContents);
        return merged;
    }

    private static int rankInJackson(AnnotationUse annotated) {
        return Hierarchy.isGetter(annotated.element()) ? 0 : Hierarchy.isInstanceField(annotated.element()) ? 1 : 2;
    }

    private static boolean isJacksonBundle(AnnotationUse annotated) {
        return on(annotated.mirror().getAnnotationType().asElement()).jackson("JacksonAnnotationsInside") != null;
    }

    private void addWithContents(AnnotationUse annotated) {
        // Bundles may carry each other.
        boolean isNew = !has(annotated.name());
        add(annotated);
        if (isNew && isJacksonBundle(annotated)) {
            on(annotated.mirror().getAnnotationType().asElement()).all.forEach(this::addWithContents);
        }
    }

    public static AnnotationIndex on(Element element) {
        return new AnnotationIndex(List.of(element));
    }

    public List<AnnotationUse> all() {
        return all;
    }

    public @Nullable AnnotationUse get(String name) {
        return firstByName.get(name);
    }

    public @Nullable AnnotationUse get(Class<? extends Annotation> type) {
        return get(type.getName());
    }

    public boolean has(String name) {
        return firstByName.containsKey(name);
    }

    public boolean has(Class<? extends Annotation> type) {
        return has(type.getName());
    }

    /** Returns the first of these JPA annotations that is present. */
    public @Nullable AnnotationUse jpa(String... simpleNames) {
        if (all.isEmpty()) {
            return null;
        }
        for (String simpleName : simpleNames) {
            AnnotationUse found = get(JAKARTA + simpleName);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    public boolean hasJpa(String... simpleNames) {
        return jpa(simpleNames) != null;
    }

    public boolean hasAnyJpa() {
        return firstByName.keySet().stream().anyMatch(name -> name.startsWith(JAKARTA));
    }

    /** Returns a Jackson annotation, unless it is switched off, as {@code @JsonIgnore(false)} is. */
    public @Nullable AnnotationUse jackson(String simpleName) {
        AnnotationUse found = all.isEmpty() ? null : get("com.fasterxml.jackson.annotation." + simpleName);
        return found == null || found.isFalse("value") ? null : found;
    }
}
