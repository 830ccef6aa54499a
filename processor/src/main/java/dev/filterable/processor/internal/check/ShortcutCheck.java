package dev.filterable.processor.internal.check;

import com.palantir.javapoet.ClassName;
import dev.filterable.Filterable;
import dev.filterable.internal.util.Suggestions;
import dev.filterable.processor.internal.compiler.AnnotationIndex;
import dev.filterable.processor.internal.compiler.AnnotationUse;
import dev.filterable.processor.internal.model.Entity;
import dev.filterable.processor.internal.model.MemberModel;
import dev.filterable.processor.internal.model.Narrowing;
import dev.filterable.processor.internal.model.Shape;
import dev.filterable.processor.internal.report.Findings;
import dev.filterable.processor.internal.report.Mistake;
import dev.filterable.processor.internal.report.Note;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Follows the paths of a type's shortcuts, which is possible once the related types are read. */
public final class ShortcutCheck {
    private ShortcutCheck() {}

    public static void check(
            TypeElement type, Entity entity, Function<ClassName, @Nullable Entity> related, Findings findings) {
        AnnotationUse filterable = AnnotationIndex.on(type).get(Filterable.class);
        if (filterable == null) {
            return;
        }
        for (AnnotationUse shortcut : filterable.nested("shortcuts")) {
            String path = shortcut.text("path");
            String name = shortcut.text("name");
            List<String> steps = List.of(path.split("\\.", -1));
            String fault = faultOf(entity, steps, related);
            String hidden = hiddenStepOf(entity, Narrowing.NONE, steps, related);
            if (fault != null) {
                findings.add(shortcut.site("path"), Mistake.BAD_SHORTCUT, name, type.getSimpleName(), path, fault);
            } else if (hidden != null) {
                findings.add(shortcut.site("path"), Note.HIDDEN_SHORTCUT, name, type.getSimpleName(), hidden);
            }
        }
    }

    /** Returns the first step that requests cannot take, given how the relation before the path narrows the entity. */
    private static @Nullable String hiddenStepOf(
            Entity entity, Narrowing narrowing, List<String> path, Function<ClassName, @Nullable Entity> related) {
        MemberModel member = path.isEmpty() ? null : entity.member(path.get(0));
        if (member == null) {
            return null;
        }
        if (!member.exposed() || narrowing.hides(member.names().outermostProperty())) {
            return path.get(0);
        }
        if (!(member.shape() instanceof Shape.Related relation)) {
            return null;
        }
        Entity target = targetOf(relation, related);
        return target == null
                ? null
                : hiddenStepOf(target, relation.narrowing(), path.subList(1, path.size()), related);
    }

    private static @Nullable String faultOf(
            Entity entity, List<String> path, Function<ClassName, @Nullable Entity> related) {
        String name = path.get(0);
        MemberModel member = entity.member(name);
        if (member == null) {
            List<String> known =
                    entity.members().stream().map(each -> each.names().wire()).toList();
            return entity.type().simpleName() + " exposes no '" + name + "'. Use wire names joined by dots."
                    + Suggestions.didYouMean(name, known);
        }
        if (path.size() == 1) {
            return null;
        }
        if (!(member.shape() instanceof Shape.Related relation)) {
            return "'" + name + "' is not a relation. End the path there.";
        }
        // A related type that could not be read has errors of its own.
        Entity target = targetOf(relation, related);
        return target == null ? null : faultOf(target, path.subList(1, path.size()), related);
    }

    private static @Nullable Entity targetOf(Shape.Related relation, Function<ClassName, @Nullable Entity> related) {
        return relation.inline() != null ? relation.inline() : related.apply(relation.target());
    }
}
