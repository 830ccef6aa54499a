package dev.filterable.processor.internal.property;

import dev.filterable.processor.internal.compiler.AnnotationIndex;
import dev.filterable.processor.internal.compiler.AnnotationUse;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.compiler.Hierarchy;
import dev.filterable.processor.internal.compiler.Mirrors;
import dev.filterable.processor.internal.report.Findings;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Tells whether JPA maps the fields of a type or its getters, as far as annotations show it. */
record JpaAccess(EntityContext context, Hierarchy hierarchy) {

    /** Tells whether annotations make JPA store a field or a getter, unless it is transient. */
    boolean maps(Element member) {
        return AnnotationIndex.on(Mirrors.ownerOf(member)).hasJpa("Entity", "MappedSuperclass", "Embeddable")
                && usesFields(member) == Hierarchy.isInstanceField(member);
    }

    /** With no annotation to go by, this assumes getters, as Hibernate's XML mappings do. */
    boolean usesFields(Element member) {
        AnnotationIndex onOwner = AnnotationIndex.on(Mirrors.ownerOf(member));
        AnnotationUse own = AnnotationIndex.on(member).jpa("Access");
        AnnotationUse declared = own != null ? own : onOwner.jpa("Access");
        if (declared != null) {
            return declared.text("value").equals("FIELD");
        }
        Element id = idIn(hierarchy);
        for (EntityContext level = context; id == null && level != null; level = level.outer()) {
            // An embeddable follows the entity that it lies in.
            TypeElement entity = level.backing() == null ? level.entity() : Mirrors.elementOf(level.backing());
            id = idIn(new Hierarchy(context.reportingTo(new Findings()), entity));
        }
        return id == null ? onOwner.hasAnyJpa() : Hierarchy.isInstanceField(id);
    }

    private static @Nullable Element idIn(Hierarchy types) {
        return types.members().stream()
                .filter(member -> AnnotationIndex.on(member).hasJpa("Id", "EmbeddedId"))
                .findFirst()
                .orElse(null);
    }
}
