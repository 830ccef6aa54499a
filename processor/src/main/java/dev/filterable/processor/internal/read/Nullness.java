package dev.filterable.processor.internal.read;

import dev.filterable.processor.internal.compiler.AnnotationIndex;
import dev.filterable.processor.internal.compiler.AnnotationUse;
import dev.filterable.processor.internal.compiler.Compilation;
import dev.filterable.processor.internal.compiler.Mirrors;
import dev.filterable.processor.internal.property.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Tells whether a property can hold null. In doubt, it can. */
final class Nullness {
    private static final Set<String> NULLABLE = Set.of("Nullable", "CheckForNull");
    private static final Set<String> NON_NULL = Set.of("NonNull", "Nonnull", "NotNull", "NotBlank", "NotEmpty");

    private Nullness() {}

    static boolean isNullable(Compilation compilation, Property property) {
        if (property.type().getKind().isPrimitive()) {
            return false;
        }
        List<AnnotationUse> annotations = withTypeAnnotations(property);
        if (ShapeReader.isOptional(property.type())
                || annotations.stream().anyMatch(annotation -> NULLABLE.contains(annotation.simpleName()))) {
            return true;
        }
        return annotations.stream().noneMatch(Nullness::forbidsNull)
                && !isRequiredByJpa(property.annotations())
                && !isNullMarked(compilation, property.element());
    }

    private static List<AnnotationUse> withTypeAnnotations(Property property) {
        List<AnnotationUse> annotations = new ArrayList<>(property.annotations().all());
        for (Element declaration : property.declarations()) {
            for (AnnotationMirror mirror : declaredType(declaration).getAnnotationMirrors()) {
                annotations.add(new AnnotationUse(declaration, mirror));
            }
        }
        return annotations;
    }

    private static TypeMirror declaredType(Element declaration) {
        return declaration instanceof ExecutableElement getter ? getter.getReturnType() : declaration.asType();
    }

    /** A constraint for some validation groups only, or one with a {@code when}, promises nothing of stored rows. */
    private static boolean forbidsNull(AnnotationUse annotation) {
        return NON_NULL.contains(annotation.simpleName()) && !annotation.has("groups") && !annotation.has("when");
    }

    private static boolean isRequiredByJpa(AnnotationIndex annotations) {
        AnnotationUse column = annotations.jpa("Column", "JoinColumn");
        AnnotationUse mapping = annotations.jpa("Basic", "ManyToOne", "OneToOne");
        return (column != null && column.isFalse("nullable")) || (mapping != null && mapping.isFalse("optional"));
    }

    private static boolean isNullMarked(Compilation compilation, Element declaration) {
        if (declaredType(declaration).getKind() == TypeKind.TYPEVAR) {
            return false;
        }
        for (Element scope = declaration; scope != null; scope = scope.getEnclosingElement()) {
            for (AnnotationMirror mirror : scope.getAnnotationMirrors()) {
                String name = Mirrors.nameOf(mirror.getAnnotationType());
                if (name.equals("org.jspecify.annotations.NullUnmarked")) {
                    return false;
                } else if (name.equals("org.jspecify.annotations.NullMarked")) {
                    return compilation.showsTypeAnnotations(declaration);
                }
            }
        }
        return false;
    }
}
