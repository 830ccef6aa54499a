package dev.filterable.processor.internal.read;

import com.palantir.javapoet.ClassName;
import dev.filterable.Filterable;
import dev.filterable.Lookup;
import dev.filterable.processor.internal.compiler.AnnotationIndex;
import dev.filterable.processor.internal.compiler.AnnotationUse;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.model.Entity;
import dev.filterable.processor.internal.model.MemberModel;
import dev.filterable.processor.internal.property.PropertyPath;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Makes the models of rows whose members we choose ourselves: the id of a related type, and a map's entry. */
final class InlineTypes {
    private InlineTypes() {}

    static Entity of(EntityContext context, ClassName type, List<MemberModel> members, List<String> secrets) {
        return new Entity(
                type,
                /* isPublic= */ true,
                "",
                lookupsOf(context),
                List.of(),
                members,
                secrets,
                List.of(),
                Map.of(),
                Map.of(),
                context.suppressedWarnings(),
                /* dto= */ null);
    }

    /** Such members offer what the property that leads to them offers. */
    static Set<Lookup> lookupsOf(EntityContext context, PropertyPath holder) {
        AnnotationUse offering = holder.settingsWith("lookups");
        return offering == null ? lookupsOf(context) : offering.constants("lookups", Lookup.class, Set.of());
    }

    private static Set<Lookup> lookupsOf(EntityContext context) {
        return MemberReader.lookupsOf(
                Objects.requireNonNull(AnnotationIndex.on(context.home()).get(Filterable.class)));
    }
}
