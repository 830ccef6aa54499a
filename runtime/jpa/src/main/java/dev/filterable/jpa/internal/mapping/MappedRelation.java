package dev.filterable.jpa.internal.mapping;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hibernate.engine.FetchStyle;
import org.hibernate.engine.FetchTiming;
import org.hibernate.engine.spi.LoadQueryInfluencers;
import org.hibernate.metamodel.CollectionClassification;
import org.hibernate.metamodel.mapping.AttributeMapping;
import org.hibernate.metamodel.mapping.ForeignKeyDescriptor;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.metamodel.mapping.PluralAttributeMapping;
import org.hibernate.metamodel.mapping.internal.ToOneAttributeMapping;
import org.hibernate.metamodel.mapping.ordering.OrderByFragment;
import org.hibernate.persister.collection.CollectionPersister;
import org.jspecify.annotations.Nullable;

/** How one relation is stored and loaded. */
public final class MappedRelation {
    private final List<ModelPart> parts;
    private final List<AttributeStep> steps;
    private final AttributeMapping mapping;
    private final Table target;

    /** Takes the attributes that lead to the relation: any embedded objects, then the relation itself. */
    MappedRelation(List<ModelPart> parts, List<AttributeStep> steps, Table target) {
        this.parts = parts;
        this.steps = steps;
        this.mapping = (AttributeMapping) parts.get(parts.size() - 1);
        this.target = target;
    }

    /** Returns the attributes that lead to it. */
    public List<AttributeStep> steps() {
        return steps;
    }

    /** Returns the related rows. */
    public Table target() {
        return target;
    }

    public boolean isCollection() {
        return mapping instanceof PluralAttributeMapping;
    }

    /** Returns the Java class of a collection's elements. */
    public Class<?> elementClass() {
        return ((PluralAttributeMapping) mapping)
                .getElementDescriptor()
                .getJavaType()
                .getJavaTypeClass();
    }

    /** Returns the entity, proxy or collection that a loaded row holds, without loading it. */
    public @Nullable Object valueOn(Object row) {
        Object value = row;
        for (int i = 0; i < parts.size() && value != null; i++) {
            value = ((AttributeMapping) parts.get(i)).getValue(value);
        }
        return value;
    }

    /**
     * Tells whether the row's own column holds the related row's id. For any other relation, Hibernate would reach the
     * id through an inner join, which loses rows under an OR.
     */
    public boolean byForeignKey() {
        return mapping instanceof ToOneAttributeMapping toOne
                && toOne.isFkOptimizationAllowed()
                && toOne.isReferenceToPrimaryKey()
                && !isInverse()
                && target.simpleId() != null
                && !target.isSubclass();
    }

    public boolean hasJoinTable() {
        return mapping instanceof PluralAttributeMapping plural
                && plural.getCollectionDescriptor().isManyToMany();
    }

    /** Tells whether it is a collection that Hibernate joins with a left join, whichever join is asked for. */
    public boolean isAlwaysOuterJoined() {
        return mapping instanceof PluralAttributeMapping plural
                && (plural.getSoftDeleteMapping() != null || target.isSoftDeleted());
    }

    /** Refuses a filter on a collection beside which no test on its rows would be right. */
    public void requireCombinableFilters(LoadQueryInfluencers session) {
        if (mapping instanceof PluralAttributeMapping plural) {
            EnabledFilters.on(plural, session).requireCombinable();
        }
    }

    /** Tells whether it is the side of a one-to-one that has no column. */
    public boolean isInverse() {
        return mapping instanceof ToOneAttributeMapping toOne
                && toOne.getSideNature() == ForeignKeyDescriptor.Nature.TARGET;
    }

    /** Tells whether Hibernate loads it with its row. It does so for an inverse one-to-one that is mapped as lazy too. */
    public boolean isEager() {
        return isInverse() || mapping.getMappedFetchOptions().getTiming() == FetchTiming.IMMEDIATE;
    }

    /** Tells whether it is a to-one relation that Hibernate loads at once, even where a fetch graph leaves it out. */
    public boolean cannotBeLazy() {
        return mapping instanceof ToOneAttributeMapping toOne
                && (isInverse() || toOne.hasNotFoundAction() || target.isSoftDeleted());
    }

    /** Tells whether Hibernate runs a statement for each owner unless it is joined. A proxy needs the primary key. */
    public boolean isLoadedOneByOne() {
        return (isEager() && cannotBeLazy())
                || (mapping instanceof ToOneAttributeMapping toOne && !toOne.isReferenceToPrimaryKey());
    }

    public boolean isFetchedBySubselect() {
        return mapping.getMappedFetchOptions().getStyle() == FetchStyle.SUBSELECT;
    }

    /** Tells whether it is a to-one relation with {@code @NotFound(action = IGNORE)}. */
    public boolean ignoresMissingRow() {
        return mapping instanceof ToOneAttributeMapping toOne && toOne.isIgnoreNotFound();
    }

    /** Tells whether it is a to-one relation whose key Hibernate expects to lead to a row, and fails if it does not. */
    public boolean insistsOnRow() {
        return mapping instanceof ToOneAttributeMapping toOne && !toOne.isInternalLoadNullable();
    }

    /** Tells whether it is a map that Hibernate loads in the order of its keys' hashes. */
    public boolean isUnorderedMap() {
        return mapping instanceof PluralAttributeMapping plural
                && plural.getCollectionDescriptor().getCollectionSemantics().getCollectionClassification()
                        == CollectionClassification.MAP;
    }

    public boolean isMap() {
        return mapping instanceof PluralAttributeMapping plural
                && Map.class.isAssignableFrom(plural.getCollectionDescriptor()
                        .getCollectionSemantics()
                        .getCollectionJavaType());
    }

    /** Returns an empty map that orders its keys as this one does, or else keeps them in the order of insertion. */
    @SuppressWarnings("unchecked") // The comparator meets only this map's keys.
    public Map<Object, Object> newMap() {
        CollectionPersister persister = ((PluralAttributeMapping) mapping).getCollectionDescriptor();
        return persister.getCollectionSemantics().getCollectionClassification() == CollectionClassification.SORTED_MAP
                ? new TreeMap<>((Comparator<Object>) persister.getSortingComparator())
                : new LinkedHashMap<>();
    }

    /** Returns the type of the items if it is a collection that Java holds as an array, and otherwise null. */
    public @Nullable Class<?> arrayItemType() {
        return mapping instanceof PluralAttributeMapping plural
                        && plural.getCollectionDescriptor().isArray()
                ? plural.getCollectionDescriptor().getElementClass()
                : null;
    }

    /** Tells whether it is a list or an array with an {@code @OrderColumn}. */
    public boolean hasOrderColumn() {
        return mapping instanceof PluralAttributeMapping plural && plural.getIndexDescriptor() != null && !isMap();
    }

    /** Returns a collection's {@code @OrderBy} and {@code @SQLOrder}. */
    public List<OrderByFragment> orderFragments() {
        return mapping instanceof PluralAttributeMapping plural
                ? Stream.of(plural.getOrderByFragment(), plural.getManyToManyOrderByFragment())
                        .filter(Objects::nonNull)
                        .toList()
                : List.of();
    }

    /** Tells whether it is a collection whose mapping gives its rows no order. */
    public boolean isUnordered() {
        if (!(mapping instanceof PluralAttributeMapping plural)) {
            return false;
        }
        CollectionClassification kind =
                plural.getCollectionDescriptor().getCollectionSemantics().getCollectionClassification();
        return (kind == CollectionClassification.SET || kind == CollectionClassification.BAG)
                && plural.getOrderByFragment() == null
                && plural.getManyToManyOrderByFragment() == null;
    }
}
