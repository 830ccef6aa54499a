package dev.filterable.jpa.internal.mapping;

import dev.filterable.Projection;
import dev.filterable.Schema;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.Metamodel;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.metamodel.MappingMetamodel;
import org.hibernate.metamodel.mapping.EntityMappingType;
import org.hibernate.metamodel.model.domain.ManagedDomainType;
import org.hibernate.type.descriptor.WrapperOptions;
import org.jspecify.annotations.Nullable;

/** The entities of one persistence unit. */
public final class Tables {
    private final MappingMetamodel metamodel;
    private final Metamodel jpaMetamodel;
    private final WrapperOptions wrapperOptions;
    private final Map<Class<?>, Table> byClass = new ConcurrentHashMap<>();

    public Tables(SessionFactoryImplementor factory) {
        this.metamodel = factory.getMappingMetamodel();
        this.jpaMetamodel = ((EntityManagerFactory) factory).getMetamodel();
        this.wrapperOptions = factory.getWrapperOptions();
    }

    /** Returns an entity's attribute with its real type, if a base class declares it with a type variable. */
    @Nullable
    Attribute<?, ?> concreteAttribute(Class<?> entity, String name) {
        return ((ManagedDomainType<?>) jpaMetamodel.entity(entity)).findConcreteGenericAttribute(name);
    }

    WrapperOptions wrapperOptions() {
        return wrapperOptions;
    }

    /** Returns the name of every table that an entity or a collection is read from. */
    public Set<String> names() {
        Set<String> names = new TreeSet<>();
        metamodel.forEachEntityDescriptor(entity -> entity.visitQuerySpaces(names::add));
        metamodel.forEachCollectionDescriptor(
                collection -> Collections.addAll(names, collection.getCollectionSpaces()));
        return names;
    }

    /** Returns the class whose rows a schema lists: its row type, or the entity that its DTOs show. */
    public static Class<?> entityOf(Schema<?> schema) {
        Projection<?> projection = schema.projection();
        return projection == null ? schema.rowType() : projection.entityType();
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
