package dev.filterable.processor.internal.check;

import com.palantir.javapoet.ClassName;
import dev.filterable.annotation.FilterIgnore;
import dev.filterable.annotation.FilterSecret;
import dev.filterable.processor.internal.compiler.AnnotationUse;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.compiler.Mirrors;
import dev.filterable.processor.internal.model.Entity;
import dev.filterable.processor.internal.property.Property;
import dev.filterable.processor.internal.property.PropertyPath;
import dev.filterable.processor.internal.report.Note;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;

/**
 * Notes a member that is hidden only by an annotation on a private field in a class file. Gradle leaves private
 * members out when it decides whether the projects that depend on a class must be compiled again.
 */
public final class PrivateHidingCheck {
    private static final Set<String> HIDING = Set.of(
            FilterSecret.class.getName(), FilterIgnore.class.getName(), "com.fasterxml.jackson.annotation.JsonIgnore");

    private PrivateHidingCheck() {}

    public static void check(EntityContext context, PropertyPath candidate) {
        Property property = candidate.property();
        Element getter = property.reader();
        List<AnnotationUse> hiding = property.annotations().all().stream()
                .filter(annotation -> HIDING.contains(annotation.name()))
                .toList();
        boolean onlyPrivately = !hiding.isEmpty()
                && hiding.stream().allMatch(annotation -> isPrivateInClassFile(context, annotation.element()));
        if (getter instanceof ExecutableElement && onlyPrivately && (property.isLeftOut() || candidate.isSecret())) {
            context.note(
                    candidate.site(),
                    Note.HIDDEN_ON_PRIVATE_FIELD,
                    candidate.label(),
                    hiding.get(0).simpleName(),
                    Mirrors.ownerOf(hiding.get(0).element()).getSimpleName(),
                    Entity.filtersOf(ClassName.get(context.entity())).simpleName(),
                    getter.getSimpleName());
        }
    }

    private static boolean isPrivateInClassFile(EntityContext context, Element member) {
        return member.getModifiers().contains(Modifier.PRIVATE)
                && !context.compilation().hasSource(member);
    }
}
