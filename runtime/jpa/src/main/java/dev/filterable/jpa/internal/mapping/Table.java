package dev.filterable.jpa.internal.mapping;

import dev.filterable.jpa.internal.sql.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.hibernate.metamodel.mapping.AttributeMapping;
import org.hibernate.metamodel.mapping.BasicValuedModelPart;
import org.hibernate.metamodel.mapping.EmbeddableMappingType;
import org.hibernate.metamodel.mapping.EmbeddableValuedModelPart;
import org.hibernate.metamodel.mapping.EntityAssociationMapping;
import org.hibernate.metamodel.mapping.EntityMappingType;
import org.hibernate.metamodel.mapping.EntityValuedModelPart;
import org.hibernate.metamodel.mapping.ForeignKeyDescriptor;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.metamodel.mapping.ModelPartContainer;
import org.hibernate.metamodel.mapping.PluralAttributeMapping;
import org.jspecify.annotations.Nullable;

/** The rows of an entity, or the elements of an element collection. It remembers each attribute that is asked for. */
public final class Table {
    private final Tables tables;
    private final ModelPart part;
    private final @Nullable String id;
    private final Map<String, Column> columns = new ConcurrentHashMap<>();
    private final Map<String, Link> links = new ConcurrentHashMap<>();

    Table(Tables tables, ModelPart part) {
        this.tables = tables;
        this.part = part;
        this.id = part instanceof EntityMappingType entity
                        && entity.getIdentifierMapping() instanceof BasicValuedModelPart
                ? entity.getIdentifierMapping().getAttributeName()
                : null;
    }

    /** Returns the entity's class, or null for the elements of a collection. */
    public @Nullable Class<?> entityClass() {
        return part instanceof EntityMappingType entity
                ? entity.getMappedJavaType().getJavaTypeClass()
                : null;
    }

    /** Returns the name of the entity's id, if that is one column. */
    public @Nullable String simpleId() {
        return id;
    }

    /** Returns the column of a field. The empty attribute stands for the element of a collection itself. */
    public Column column(String attribute) {
        Column known = columns.get(attribute);
        return known != null ? known : columns.computeIfAbsent(attribute, this::readColumn);
    }

    public Link link(String attribute) {
        Link known = links.get(attribute);
        return known != null ? known : links.computeIfAbsent(attribute, this::readLink);
    }

    /** Tells whether JPA maps the attribute as a relation or a collection. */
    public boolean hasLink(String attribute) {
        if (links.containsKey(attribute)) {
            return true;
        }
        ModelPart found = find(attribute);
        return found instanceof EntityAssociationMapping || found instanceof PluralAttributeMapping;
    }

    private Column readColumn(String attribute) {
        ModelPart found = find(attribute);
        if (found instanceof BasicValuedModelPart basic) {
            return new Column(steps(attribute), basic, null);
        }
        if (found instanceof EmbeddableValuedModelPart embedded) {
            EmbeddableMappingType type = embedded.getEmbeddableTypeDescriptor();
            AttributeMapping first = type.getAttributeMapping(0);
            if (type.getNumberOfAttributeMappings() == 1 && first instanceof BasicValuedModelPart basic) {
                List<String> steps = new ArrayList<>(steps(attribute));
                steps.add(first.getAttributeName());
                return new Column(steps, basic, first);
            }
        }
        throw Refusal.unsupported("JPA maps it to no single column or @Formula");
    }

    private Link readLink(String attribute) {
        ModelPart found = find(attribute);
        if (found instanceof PluralAttributeMapping plural) {
            ModelPart element = plural.getElementDescriptor();
            Table target = element instanceof EntityValuedModelPart entity
                    ? tables.of(entity.getEntityMappingType())
                    : new Table(tables, element);
            return new Link(steps(attribute), target, false);
        } else if (found instanceof EntityAssociationMapping toOne) {
            EntityMappingType target = toOne.getAssociatedEntityMappingType();
            return new Link(steps(attribute), tables.of(target), isPlainForeignKey(toOne, target));
        }
        throw Refusal.unsupported("JPA does not map it as a relation");
    }

    /** For any other relation, Hibernate would reach the id through an inner join, which loses rows under an OR. */
    private static boolean isPlainForeignKey(EntityAssociationMapping toOne, EntityMappingType target) {
        return toOne.isFkOptimizationAllowed()
                && toOne.isReferenceToPrimaryKey()
                && toOne.getSideNature() == ForeignKeyDescriptor.Nature.KEY
                && target.getIdentifierMapping() instanceof BasicValuedModelPart
                && target.getSuperMappingType() == null
                && target.getSoftDeleteMapping() == null
                && !target.hasWhereRestrictions();
    }

    private @Nullable ModelPart find(String attribute) {
        ModelPart current = part;
        for (String step : steps(attribute)) {
            boolean opens = current instanceof EntityMappingType || current instanceof EmbeddableValuedModelPart;
            current = opens ? ((ModelPartContainer) Objects.requireNonNull(current)).findSubPart(step, null) : null;
        }
        return current;
    }

    private static List<String> steps(String attribute) {
        return attribute.isEmpty() ? List.of() : List.of(attribute.split("\\.", -1));
    }
}
