package dev.filterable.jpa.internal.mapping;

import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.jpa.internal.sql.DatabaseRefusal;
import jakarta.persistence.criteria.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hibernate.engine.spi.LoadQueryInfluencers;
import org.hibernate.metamodel.mapping.AttributeMapping;
import org.hibernate.metamodel.mapping.BasicValuedModelPart;
import org.hibernate.metamodel.mapping.EmbeddableValuedModelPart;
import org.hibernate.metamodel.mapping.EntityAssociationMapping;
import org.hibernate.metamodel.mapping.EntityMappingType;
import org.hibernate.metamodel.mapping.EntityValuedModelPart;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.metamodel.mapping.PluralAttributeMapping;
import org.hibernate.persister.entity.EntityPersister;
import org.jspecify.annotations.Nullable;

/** The rows of an entity, or the elements of an element collection. It remembers each attribute that is asked for. */
public final class Table {
    /** The attribute by which a schema names the key of a map's entry. */
    public static final String MAP_KEY = "{key}";

    private final Tables tables;
    private final ModelPart part;
    private final @Nullable ModelPart mapKey;
    private final @Nullable EntityPersister entity;
    private final @Nullable String id;
    private final Map<String, Column> columns = new ConcurrentHashMap<>();
    private final Map<String, MappedRelation> links = new ConcurrentHashMap<>();
    private final Map<String, AttributePath> paths = new ConcurrentHashMap<>();
    private volatile @Nullable List<MappedRelation> allLinks;
    private volatile @Nullable List<AttributePath> idColumns;

    Table(Tables tables, ModelPart part) {
        this(tables, part, null);
    }

    private Table(Tables tables, ModelPart part, @Nullable ModelPart mapKey) {
        this.tables = tables;
        this.mapKey = mapKey;
        this.part = part;
        this.entity = part instanceof EntityMappingType type ? type.getEntityPersister() : null;
        this.id = entity != null && entity.getIdentifierMapping() instanceof BasicValuedModelPart
                ? entity.getIdentifierMapping().getAttributeName()
                : null;
    }

    /** Returns the entity's class, or null for the elements of a collection. */
    public @Nullable Class<?> entityClass() {
        return entity == null ? null : entity.getMappedJavaType().getJavaTypeClass();
    }

    /** Returns Hibernate's own description of the entity. */
    public EntityPersister persister() {
        return Objects.requireNonNull(entity);
    }

    /** Returns the name of the entity's id, if that is one column. */
    public @Nullable String simpleId() {
        return id;
    }

    /** Returns a row's id, or the whole row if its id is not one column. */
    public Path<?> keyOn(Path<?> row) {
        return id == null ? row : column(id).on(row);
    }

    /** Returns the class of the entity's id, with any type variable of a base class resolved. */
    public Class<?> idClass() {
        return persister().getIdentifierMapping().getJavaType().getJavaTypeClass();
    }

    /** Returns the columns of the entity's id. A relation in a composite id stands for the columns of its own id. */
    public List<AttributePath> idColumns() {
        List<AttributePath> known = idColumns;
        if (known == null) {
            known = Attributes.idLeaves(persister(), "").stream()
                    .map(this::path)
                    .toList();
            idColumns = known;
        }
        return known;
    }

    /** Returns the number of database tables that hold its rows. */
    public int tableCount() {
        return entity == null ? 1 : Math.max(1, entity.getQuerySpaces().length);
    }

    public int attributeCount() {
        return entity == null ? 0 : entity.getNumberOfAttributeMappings();
    }

    boolean isSubclass() {
        return entity != null && entity.getSuperMappingType() != null;
    }

    /** Returns the tables of the entity's subclasses, at any depth, in a fixed order. */
    public List<Table> subclasses() {
        if (entity == null || !entity.hasSubclasses()) {
            return List.of();
        }
        return entity.getSubMappingTypes().stream()
                .sorted(Comparator.comparing(EntityMappingType::getEntityName))
                .map(tables::of)
                .toList();
    }

    public List<Table> withSubclasses() {
        return Stream.concat(Stream.of(this), subclasses().stream()).toList();
    }

    /** Returns the highest subclasses that pass a test. Those below them inherit whatever it asks about. */
    public List<Table> topSubclasses(Predicate<Table> test) {
        List<Table> passing = subclasses().stream().filter(test).toList();
        return passing.stream()
                .filter(each -> passing.stream()
                        .noneMatch(other ->
                                other != each && each.isA(other.persister().getMappedClass())))
                .toList();
    }

    /** Returns the subclasses to whose rows a session applies more filters than to those of their superclass. */
    public List<Table> subclassesWithOwnFilters(LoadQueryInfluencers session) {
        if (!session.hasEnabledFilters()) {
            return List.of();
        }
        return subclasses().stream()
                .filter(each -> each.filterCount(session)
                        > tables.of(each.persister().getSuperMappingType()).filterCount(session))
                .toList();
    }

    private int filterCount(LoadQueryInfluencers session) {
        return entity == null ? 0 : EnabledFilters.on(entity, session).count();
    }

    /** Tells whether its rows are entities of a class or an interface. */
    public boolean isA(Class<?> type) {
        return entity != null && type.isAssignableFrom(entity.getMappedClass());
    }

    public boolean isSoftDeleted() {
        return entity != null && entity.getSoftDeleteMapping() != null;
    }

    /** Tells whether {@code @SoftDelete} or {@code @SQLRestriction} hides some rows. */
    public boolean isRestrictedByMapping() {
        return isSoftDeleted() || (entity != null && entity.hasWhereRestrictions());
    }

    /** Tells whether a {@code @Filter} that a session has enabled, or its {@code @TenantId}, may hide some rows. */
    public boolean isFiltered(LoadQueryInfluencers session) {
        return filterCount(session) > 0;
    }

    /** Tells whether such a filter applies when a to-one relation to these rows is loaded, or to their eager relations. */
    public boolean isFilteredOnLoad(LoadQueryInfluencers session) {
        return entity != null && entity.isAffectedByEnabledFilters(session, true);
    }

    /** Refuses a filter beside which no test on these rows would be right. */
    public void requireCombinableFilters(LoadQueryInfluencers session) {
        if (entity != null) {
            EnabledFilters.on(entity, session).requireCombinable();
        }
    }

    /** Returns the column of a field. The empty attribute stands for the element of a collection itself. */
    public Column column(String attribute) {
        Column known = columns.get(attribute);
        return known != null ? known : columns.computeIfAbsent(attribute, this::readColumn);
    }

    /** Returns the column that holds a whole array or collection. */
    public ArrayColumn array(String attribute) {
        Attributes.Found found = Attributes.find(part, attribute);
        if (found != null && found.last() instanceof BasicValuedModelPart basic) {
            return ArrayColumn.of(column(attribute), basic.getJdbcMapping());
        }
        throw DatabaseRefusal.unsupported("JPA maps it neither as a collection nor to a column");
    }

    /** Returns the table of a map of custom fields, or null if the field is anything else. */
    public @Nullable MappedRelation findMapTable(Field<?, ?> field) {
        MappedRelation link = field.kind() == Kind.JSON ? findLink(field.attribute()) : null;
        return link != null && link.target().mapKey != null ? link : null;
    }

    /** Tells whether these are the elements of a collection that may hold a row of nulls, which Hibernate skips. */
    public boolean skipsNullElements() {
        return entity == null && (mapKey != null || part instanceof EmbeddableValuedModelPart);
    }

    public MappedRelation link(String attribute) {
        MappedRelation link = findLink(attribute);
        if (link == null) {
            throw DatabaseRefusal.unsupported("JPA does not map it as a relation");
        }
        return link;
    }

    /** Returns the link, or null if JPA maps the attribute as neither a relation nor a collection. */
    public @Nullable MappedRelation findLink(String attribute) {
        MappedRelation known = links.get(attribute);
        return known != null ? known : links.computeIfAbsent(attribute, this::readLink);
    }

    /** Splits a DTO's attribute, which may lead through relations. */
    public AttributePath path(String attribute) {
        return paths.computeIfAbsent(attribute, key -> AttributePath.split(this, key));
    }

    /** Returns the first relation or collection on such a path, even at its end, or null if there is none. */
    public AttributePath.@Nullable Hop firstRelation(String attribute) {
        List<AttributePath.Hop> hops = path(attribute).hops();
        if (!hops.isEmpty()) {
            return hops.get(0);
        }
        MappedRelation link = findLink(attribute);
        return link == null ? null : new AttributePath.Hop(attribute, link);
    }

    /** Tells whether JPA maps an attribute in any way. */
    public boolean maps(String attribute) {
        return Attributes.find(part, attribute) != null;
    }

    /** Returns the embedded object, or null if JPA maps the attribute as anything else. */
    public @Nullable EmbeddedObject findEmbedded(String attribute) {
        Attributes.Found found = Attributes.find(part, attribute);
        if (found == null || !(found.last() instanceof EmbeddableValuedModelPart)) {
            return null;
        }
        List<Column> ownColumns = new ArrayList<>();
        List<String> relations = new ArrayList<>();
        Attributes.leaves(found.last(), attribute).forEach((name, leaf) -> {
            if (leaf instanceof BasicValuedModelPart) {
                ownColumns.add(column(name));
            } else if (findLink(name) != null) {
                relations.add(name);
            }
        });
        return new EmbeddedObject(steps(found.names()), ownColumns, relations);
    }

    /** Returns the relations that Hibernate loads with each row, whether or not a schema has them. */
    public List<MappedRelation> eagerLinks() {
        return allLinks().stream().filter(MappedRelation::isEager).toList();
    }

    /** Returns all its relations, whether or not a schema has them. */
    public List<MappedRelation> allLinks() {
        List<MappedRelation> known = allLinks;
        if (known == null) {
            known = List.copyOf(linksIn(part, ""));
            allLinks = known;
        }
        return known;
    }

    private List<MappedRelation> linksIn(ModelPart owner, String prefix) {
        List<MappedRelation> found = new ArrayList<>();
        for (AttributeMapping attribute : Attributes.of(owner)) {
            String name = prefix + attribute.getAttributeName();
            MappedRelation link = findLink(name);
            if (link != null) {
                found.add(link);
            } else if (attribute instanceof EmbeddableValuedModelPart) {
                found.addAll(linksIn(attribute, name + "."));
            }
        }
        return found;
    }

    private List<AttributeStep> steps(List<String> names) {
        Class<?> owner = entityClass();
        List<AttributeStep> steps = new ArrayList<>();
        for (String name : names) {
            steps.add(new AttributeStep(
                    name, owner != null && steps.isEmpty() ? tables.concreteAttribute(owner, name) : null));
        }
        return List.copyOf(steps);
    }

    private Column readColumn(String attribute) {
        if (attribute.equals(MAP_KEY) && mapKey instanceof BasicValuedModelPart key) {
            return new Column(steps(List.of(MAP_KEY)), key, null, tables.wrapperOptions());
        }
        Attributes.Found found = Attributes.find(part, attribute);
        if (found != null && found.last() instanceof BasicValuedModelPart basic) {
            return new Column(steps(found.names()), basic, null, tables.wrapperOptions());
        }
        List<AttributeMapping> inside = found == null ? List.of() : Attributes.of(found.last());
        if (found != null && inside.size() == 1 && inside.get(0) instanceof BasicValuedModelPart basic) {
            List<String> names = new ArrayList<>(found.names());
            names.add(inside.get(0).getAttributeName());
            return new Column(steps(names), basic, inside.get(0), tables.wrapperOptions());
        }
        throw DatabaseRefusal.unsupported("JPA maps it to no single column or @Formula");
    }

    /** A list has an index too, which is its order column. */
    private static @Nullable ModelPart mapKeyOf(PluralAttributeMapping plural) {
        Class<?> type =
                plural.getCollectionDescriptor().getCollectionSemantics().getCollectionJavaType();
        return Map.class.isAssignableFrom(type) ? plural.getIndexDescriptor() : null;
    }

    private @Nullable MappedRelation readLink(String attribute) {
        Attributes.Found found = Attributes.find(part, attribute);
        if (found != null && found.last() instanceof PluralAttributeMapping plural) {
            ModelPart element = plural.getElementDescriptor();
            Table target = element instanceof EntityValuedModelPart related
                    ? tables.of(related.getEntityMappingType())
                    : new Table(tables, element, mapKeyOf(plural));
            return new MappedRelation(found.parts(), steps(found.names()), target);
        } else if (found != null && found.last() instanceof EntityAssociationMapping toOne) {
            return new MappedRelation(
                    found.parts(), steps(found.names()), tables.of(toOne.getAssociatedEntityMappingType()));
        }
        return null;
    }
}
