package dev.filterable.processor.internal.read;

import com.palantir.javapoet.ClassName;
import dev.filterable.Filterable;
import dev.filterable.internal.util.Suggestions;
import dev.filterable.processor.internal.model.Entity;
import dev.filterable.processor.internal.model.MemberModel;
import dev.filterable.processor.internal.model.Shape;
import dev.filterable.processor.internal.report.Findings;
import dev.filterable.processor.internal.report.Mistake;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Follows the paths of a type's shortcuts, which is possible once the related types are read. */
public final class ShortcutCheck {
    private ShortcutCheck() {}

    public static void check(
            TypeElement type, Entity entity, Function<ClassName, @Nullable Entity> related, Findings findings) {
        Annotated filterable = Annotations.on(type).get(Filterable.class);
        if (filterable == null) {
            return;
        }
        for (Annotated shortcut : filterable.nested("shortcuts")) {
            String path = shortcut.text("path");
            String fault = faultOf(entity, List.of(path.split("\\.", -1)), related);
            if (fault != null) {
                String name = shortcut.text("name");
                findings.add(shortcut.site("path"), Mistake.BAD_SHORTCUT, name, type.getSimpleName(), path, fault);
            }
        }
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
        Entity target = related.apply(relation.target());
        return target == null ? null : faultOf(target, path.subList(1, path.size()), related);
    }
}
