package dev.filterable.jpa.internal.mapping;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hibernate.metamodel.mapping.AttributeMapping;
import org.hibernate.metamodel.mapping.BasicEntityIdentifierMapping;
import org.hibernate.metamodel.mapping.EmbeddableValuedModelPart;
import org.hibernate.metamodel.mapping.EntityAssociationMapping;
import org.hibernate.metamodel.mapping.EntityIdentifierMapping;
import org.hibernate.metamodel.mapping.EntityMappingType;
import org.hibernate.metamodel.mapping.ManagedMappingType;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.metamodel.mapping.ModelPartContainer;
import org.jspecify.annotations.Nullable;

/** Finds the parts of Hibernate's mapping that a schema's attributes stand for. */
final class Attributes {
    private Attributes() {}

    /**
     * The way to an attribute.
     *
     * @param names what Criteria calls each part
     */
    record Found(List<ModelPart> parts, List<String> names, ModelPart last) {}

    /** Follows a dotted attribute through embedded objects. The empty attribute stands for the owner itself. */
    static @Nullable Found find(ModelPart owner, String attribute) {
        List<ModelPart> parts = new ArrayList<>();
        List<String> names = new ArrayList<>();
        ModelPart current = owner;
        for (String step : attribute.isEmpty() ? new String[0] : attribute.split("\\.", -1)) {
            if (typeOf(current) == null) {
                return null;
            }
            ModelPart named = ((ModelPartContainer) current).findSubPart(step, null);
            AttributeMapping renamed = named == null ? byGetter(current, step) : null;
            current = named != null ? named : renamed;
            if (current == null) {
                return null;
            }
            parts.add(current);
            // Hibernate finds any id by the name "id" too.
            boolean isId = current instanceof BasicEntityIdentifierMapping;
            names.add(isId || renamed != null ? ((AttributeMapping) current).getAttributeName() : step);
        }
        return new Found(List.copyOf(parts), List.copyOf(names), current);
    }

    /** Returns the attributes of an entity or an embedded object, without the id. */
    static List<AttributeMapping> of(ModelPart owner) {
        List<AttributeMapping> attributes = new ArrayList<>();
        ManagedMappingType type = typeOf(owner);
        if (type != null) {
            type.getAttributeMappings().forEach(attributes::add);
        }
        return attributes;
    }

    /** Returns all that is inside an embedded object and is not embedded itself, by its dotted attribute. */
    static Map<String, ModelPart> leaves(ModelPart part, String attribute) {
        if (!(part instanceof EmbeddableValuedModelPart)) {
            return Map.of(attribute, part);
        }
        Map<String, ModelPart> leaves = new LinkedHashMap<>();
        for (AttributeMapping inside : of(part)) {
            leaves.putAll(leaves(inside, AttributePath.join(attribute, inside.getAttributeName())));
        }
        return leaves;
    }

    /** Returns the dotted attribute of each column in an entity's id. */
    static List<String> idLeaves(EntityMappingType entity, String prefix) {
        EntityIdentifierMapping id = entity.getIdentifierMapping();
        // The parts of an @IdClass are attributes of the entity itself.
        boolean hasAttribute = id.getNature() != EntityIdentifierMapping.Nature.VIRTUAL;
        List<String> names = new ArrayList<>();
        leaves(id, hasAttribute ? AttributePath.join(prefix, id.getAttributeName()) : prefix)
                .forEach((name, leaf) -> names.addAll(
                        leaf instanceof EntityAssociationMapping related
                                ? idLeaves(related.getAssociatedEntityMappingType(), name)
                                : List.of(name)));
        return names;
    }

    private static @Nullable ManagedMappingType typeOf(ModelPart part) {
        if (part instanceof EmbeddableValuedModelPart embedded) {
            return embedded.getEmbeddableTypeDescriptor();
        }
        return part instanceof EntityMappingType entity ? entity : null;
    }

    /** A schema names a member after its field, {@code isActive}. Property access names it after its getter. */
    private static @Nullable AttributeMapping byGetter(ModelPart owner, String field) {
        List<AttributeMapping> candidates = of(owner);
        if (owner instanceof EntityMappingType entity && entity.getIdentifierMapping() instanceof AttributeMapping id) {
            candidates.add(id);
        }
        String word = field.startsWith("_") ? field.substring(1) : field;
        for (AttributeMapping candidate : candidates) {
            Method getter = candidate.getPropertyAccess().getGetter().getMethod();
            if (getter != null
                    && Stream.of("get" + word, "is" + word, field).anyMatch(getter.getName()::equalsIgnoreCase)) {
                return candidate;
            }
        }
        return null;
    }
}
