package dev.filterable.processor.internal.check;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterMethod;
import dev.filterable.annotation.FilterRole;
import dev.filterable.annotation.FilterValue;
import dev.filterable.processor.internal.compiler.AnnotationIndex;
import dev.filterable.processor.internal.compiler.AnnotationUse;
import dev.filterable.processor.internal.compiler.Compilation;
import dev.filterable.processor.internal.compiler.Kotlin;
import dev.filterable.processor.internal.report.Findings;
import dev.filterable.processor.internal.report.Mistake;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Finds the annotations in a type that no filterable type will ever read. */
public final class StrayCheck {
    private StrayCheck() {}

    public static void check(Compilation compilation, TypeElement type, Findings findings) {
        AnnotationIndex onType = AnnotationIndex.on(type);
        boolean filterable = onType.has(Filterable.class);
        boolean isFinal = type.getModifiers().contains(Modifier.FINAL) || type.getKind() == ElementKind.RECORD;
        boolean mayBeRead = filterable || !isFinal || onType.hasJpa("Embeddable") || compilation.isReadInline(type);
        TypeElement methodOwner = Objects.requireNonNullElse(Kotlin.accompaniedBy(type), type);
        boolean methodsAreRead = AnnotationIndex.on(methodOwner).has(Filterable.class);
        for (Element member : type.getEnclosedElements()) {
            // A component's annotations show on its field too, where every compiler can point at them.
            if (member.getKind() == ElementKind.RECORD_COMPONENT) {
                continue;
            }
            AnnotationIndex annotations = AnnotationIndex.on(member);
            AnnotationUse value = annotations.get(FilterValue.class);
            if (value != null && member.getKind() != ElementKind.ENUM_CONSTANT) {
                findings.add(value.site(), Mistake.NOT_A_CONSTANT, type.getSimpleName() + "." + member.getSimpleName());
            }
            AnnotationUse field = annotations.get(FilterField.class);
            if (field != null && !mayBeRead) {
                findings.add(field.site(), Mistake.NOT_FILTERABLE, field.simpleName(), type.getSimpleName());
            }
            for (var kind : List.of(FilterMethod.class, FilterRole.class)) {
                AnnotationUse method = annotations.get(kind);
                if (method != null && !methodsAreRead) {
                    findings.add(
                            method.site(), Mistake.NOT_FILTERABLE, method.simpleName(), methodOwner.getSimpleName());
                }
            }
        }
    }
}
