package dev.filterable.jpa.internal.mapping;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hibernate.metamodel.MappingMetamodel;
import org.hibernate.metamodel.mapping.EntityMappingType;

/** The entities of one persistence unit. */
public final class Tables {
    private final MappingMetamodel metamodel;
    private final Map<Class<?>, Table> byClass = new ConcurrentHashMap<>();

    public Tables(MappingMetamodel metamodel) {
        this.metamodel = metamodel;
    }

    public boolean has(Class<?> type) {
        return metamodel.findEntityDescriptor(type) != null;
    }

    public Table of(Class<?> type) {
        Table known = byClass.get(type);
        if (known != null) {
            return known;
        }
        EntityMappingType entity = metamodel.findEntityDescriptor(type);
        if (entity == null) {
            throw new IllegalArgumentException(type.getName()
                    + " is not an entity of this persistence unit. Map it with @Entity, or list it with InMemory.");
        }
        return of(entity);
    }

    Table of(EntityMappingType entity) {
        return byClass.computeIfAbsent(entity.getMappedJavaType().getJavaTypeClass(), type -> new Table(this, entity));
    }
}
