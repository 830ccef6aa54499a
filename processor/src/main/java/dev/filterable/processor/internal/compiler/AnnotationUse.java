package dev.filterable.processor.internal.compiler;

import dev.filterable.processor.internal.report.Site;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** One annotation on one element, with the values that its author wrote. Defaults are left to the caller. */
public record AnnotationUse(Element element, AnnotationMirror mirror) {
    /** What both javac and ECJ give for a value that they could not resolve. */
    private static final String UNRESOLVED = "<error>";

    public String name() {
        return Mirrors.nameOf(mirror.getAnnotationType());
    }

    public String simpleName() {
        return mirror.getAnnotationType().asElement().getSimpleName().toString();
    }

    public @Nullable AnnotationValue value(String name) {
        for (var entry : mirror.getElementValues().entrySet()) {
            if (entry.getKey().getSimpleName().contentEquals(name)) {
                return entry.getValue();
            }
        }
        return null;
    }

    public boolean has(String name) {
        return value(name) != null;
    }

    public boolean isTrue(String name) {
        return is(name, true);
    }

    public boolean isFalse(String name) {
        return is(name, false);
    }

    private boolean is(String name, boolean expected) {
        AnnotationValue value = value(name);
        return value != null && value.getValue() instanceof Boolean flag && flag == expected;
    }

    /** Returns a text, or an enum constant's name; empty if it was left out. */
    public String text(String name) {
        AnnotationValue value = value(name);
        return value == null ? "" : textOf(value);
    }

    public static String textOf(AnnotationValue value) {
        return value.getValue() instanceof VariableElement constant
                ? constant.getSimpleName().toString()
                : String.valueOf(value.getValue());
    }

    public List<AnnotationValue> list(String name) {
        AnnotationValue value = value(name);
        return value == null ? List.of() : itemsOf(value);
    }

    private static List<AnnotationValue> itemsOf(AnnotationValue value) {
        return value.getValue() instanceof List<?> items
                ? items.stream().map(AnnotationValue.class::cast).toList()
                : List.of(value);
    }

    public List<String> texts(String name) {
        return list(name).stream().map(AnnotationUse::textOf).toList();
    }

    public <E extends Enum<E>> Set<E> constants(String name, Class<E> type, Set<E> ifLeftOut) {
        if (!has(name)) {
            return ifLeftOut;
        }
        List<String> written = texts(name);
        Set<E> constants = EnumSet.allOf(type);
        constants.removeIf(constant -> !written.contains(constant.name()));
        return constants;
    }

    public List<AnnotationUse> nested(String name) {
        List<AnnotationUse> nested = new ArrayList<>();
        for (AnnotationValue item : list(name)) {
            if (item.getValue() instanceof AnnotationMirror inner) {
                nested.add(new AnnotationUse(element, inner));
            }
        }
        return nested;
    }

    /** Returns what was written, in a form that compares equal for equal annotations. */
    public Map<String, String> written() {
        Map<String, String> written = new TreeMap<>();
        mirror.getElementValues()
                .forEach((key, value) -> written.put(key.getSimpleName().toString(), value.toString()));
        return written;
    }

    /** Tells whether it names a constant or class that does not exist, or not yet. */
    boolean isUnresolved() {
        for (AnnotationValue value : mirror.getElementValues().values()) {
            for (AnnotationValue item : itemsOf(value)) {
                if (UNRESOLVED.equals(item.getValue())
                        || (item.getValue() instanceof AnnotationMirror inner
                                && new AnnotationUse(element, inner).isUnresolved())) {
                    return true;
                }
            }
        }
        return false;
    }

    public Site site() {
        return new Site(element, mirror, null);
    }

    public Site site(String name) {
        return new Site(element, mirror, value(name));
    }

    public Site site(AnnotationValue item) {
        return new Site(element, mirror, item);
    }
}
