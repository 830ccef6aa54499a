package dev.filterable.processor.internal.property;

import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterIgnore;
import dev.filterable.annotation.FilterSecret;
import dev.filterable.processor.internal.compiler.AnnotationIndex;
import dev.filterable.processor.internal.compiler.AnnotationUse;
import dev.filterable.processor.internal.compiler.Hierarchy;
import dev.filterable.processor.internal.model.Accessor;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * A field with its getters, a record component, or a getter alone.
 *
 * @param declarations the fields and methods that make it up, the one that errors point at first
 * @param reader the getter or field that generated code can use, if there is one
 * @param type what the reader gives, as a member of the owner
 * @param hiddenFromJson whether Jackson leaves it out of what it writes
 * @param attribute what JPA calls it, which is the field's name if it is named after a getter that JPA does not map
 */
public record Property(
        String name,
        List<Element> declarations,
        AnnotationIndex annotations,
        @Nullable Element reader,
        TypeMirror type,
        boolean hiddenFromJson,
        String attribute) {

    public Property(
            String name,
            List<Element> declarations,
            AnnotationIndex annotations,
            @Nullable Element reader,
            TypeMirror type,
            boolean hiddenFromJson) {
        this(name, declarations, annotations, reader, type, hiddenFromJson, name);
    }

    Property readThrough(Element field) {
        return new Property(name, declarations, annotations, field, type, hiddenFromJson, attribute);
    }

    Property hiddenFromJson(boolean hidden) {
        return new Property(name, declarations, annotations, reader, type, hidden, attribute);
    }

    Property mappedAs(String jpaName) {
        return new Property(name, declarations, annotations, reader, type, hiddenFromJson, jpaName);
    }

    public Element element() {
        return declarations.get(0);
    }

    /** Returns its getters, overridden ones included. */
    public List<ExecutableElement> getters() {
        return ElementFilter.methodsIn(declarations);
    }

    public @Nullable AnnotationUse settings() {
        return annotations.get(FilterField.class);
    }

    /** Tells whether it stays out of the schema, whatever its type. {@code @FilterField} overrules other libraries. */
    public boolean isLeftOut() {
        if (annotations.has(FilterIgnore.class)) {
            return true;
        }
        return isHidden() || (settings() == null && reader == null);
    }

    /** Tells whether its author keeps it from Jackson or from JPA, and has not overruled that. */
    public boolean isHidden() {
        return settings() == null && (hiddenFromJson || isTransient());
    }

    boolean isHiddenOnPurpose() {
        return hiddenFromJson || annotations.has(FilterSecret.class) || annotations.has(FilterIgnore.class);
    }

    boolean hasField() {
        return Hierarchy.isInstanceField(element());
    }

    private boolean isTransient() {
        return element().getModifiers().contains(Modifier.TRANSIENT)
                || annotations.all().stream()
                        .anyMatch(annotation ->
                                annotation.simpleName().equals("Transient") && !annotation.isFalse("value"));
    }

    public boolean isDeclaredId() {
        return annotations.hasJpa("Id", "EmbeddedId") || annotations.has("org.springframework.data.annotation.Id");
    }

    /** Returns the annotation by which Jackson renames it. */
    public @Nullable AnnotationUse jsonName() {
        for (String renaming : List.of("JsonProperty", "JsonGetter")) {
            AnnotationUse annotation = annotations.jackson(renaming);
            if (annotation != null && !annotation.text("value").isEmpty()) {
                return annotation;
            }
        }
        return null;
    }

    public static Accessor.Step stepOf(Element reader) {
        Accessor.Form form = reader.getKind() == ElementKind.METHOD ? Accessor.Form.GETTER : Accessor.Form.FIELD;
        return new Accessor.Step(form, reader.getSimpleName().toString());
    }
}
