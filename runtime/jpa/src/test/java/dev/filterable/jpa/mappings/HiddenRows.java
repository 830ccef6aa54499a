package dev.filterable.jpa.mappings;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterIgnore;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.OrderColumn;
import java.util.List;
import java.util.Set;
import org.hibernate.annotations.FilterDef;
import org.hibernate.annotations.NotFound;
import org.hibernate.annotations.NotFoundAction;
import org.hibernate.annotations.ParamDef;
import org.hibernate.annotations.SQLRestriction;
import org.hibernate.annotations.SoftDelete;
import org.hibernate.annotations.TenantId;
import org.hibernate.context.spi.CurrentTenantIdentifierResolver;

/** One model, mapped once for each way to hide a row. An item is hidden where its column {@code tenant} is 'theirs'. */
final class HiddenRows {
    static final String OURS = "ours";

    private HiddenRows() {}

    /** It is visible to all, and reaches items in each way that JPA has. */
    @MappedSuperclass
    abstract static class Board<I> {
        @Id
        long id;

        @ManyToOne
        I pinned;

        @OneToOne(mappedBy = "coverOf")
        I cover;

        @OneToMany(mappedBy = "board")
        List<I> items;

        @ManyToMany
        @JoinTable(
                name = "starred",
                joinColumns = @JoinColumn(name = "board"),
                inverseJoinColumns = @JoinColumn(name = "item"))
        Set<I> starred;

        @ManyToMany
        @OrderColumn(name = "place")
        @JoinTable(
                name = "queued",
                joinColumns = @JoinColumn(name = "board"),
                inverseJoinColumns = @JoinColumn(name = "item"))
        List<I> queued;
    }

    /** Hibernate allows no lazy to-one relation to an entity with {@code @SoftDelete}. */
    @MappedSuperclass
    abstract static class LazyBoard<I> extends Board<I> {
        @ManyToOne(fetch = FetchType.LAZY)
        I latest;

        @ManyToOne
        @JoinTable(
                name = "featured",
                joinColumns = @JoinColumn(name = "board"),
                inverseJoinColumns = @JoinColumn(name = "item"))
        I featured;
    }

    @MappedSuperclass
    abstract static class Item<B, I> {
        @Id
        private long id;

        @FilterField(naturalKey = true)
        private String name;

        @FilterField(treeParent = true)
        @ManyToOne
        private I parent;

        @ManyToOne
        private B board;

        @OneToOne
        private B coverOf;

        public long getId() {
            return id;
        }

        public String getName() {
            return name;
        }

        public I getParent() {
            return parent;
        }

        public B getBoard() {
            return board;
        }

        public B getCoverOf() {
            return coverOf;
        }
    }

    @Entity(name = "Board")
    @Filterable
    static class RuleBoard extends LazyBoard<RuleItem> {}

    @Entity(name = "Item")
    @Filterable
    static class RuleItem extends Item<RuleBoard, RuleItem> {
        @FilterIgnore
        String tenant;
    }

    @Entity(name = "Board")
    @Filterable
    static class FilterBoard extends LazyBoard<FilterItem> {}

    @Entity(name = "Item")
    @Filterable
    @FilterDef(
            name = "own",
            defaultCondition = "(tenant = :name or tenant is null)",
            parameters = @ParamDef(name = "name", type = String.class))
    @org.hibernate.annotations.Filter(name = "own")
    static class FilterItem extends Item<FilterBoard, FilterItem> {
        @FilterIgnore
        String tenant;
    }

    @Entity(name = "Board")
    @Filterable
    static class KeyFilterBoard extends LazyBoard<KeyFilterItem> {}

    @Entity(name = "Item")
    @Filterable
    @FilterDef(
            name = "own",
            defaultCondition = "tenant = :name",
            applyToLoadByKey = true,
            parameters = @ParamDef(name = "name", type = String.class))
    @org.hibernate.annotations.Filter(name = "own")
    static class KeyFilterItem extends Item<KeyFilterBoard, KeyFilterItem> {
        @FilterIgnore
        String tenant;
    }

    @Entity(name = "Board")
    @Filterable
    static class TenantBoard extends LazyBoard<TenantItem> {}

    @Entity(name = "Item")
    @Filterable
    static class TenantItem extends Item<TenantBoard, TenantItem> {
        @FilterIgnore
        @TenantId
        String tenant;
    }

    @Entity(name = "Board")
    @Filterable
    static class RestrictedBoard extends LazyBoard<RestrictedItem> {}

    @Entity(name = "Item")
    @Filterable
    @SQLRestriction("tenant = 'ours' or tenant is null")
    static class RestrictedItem extends Item<RestrictedBoard, RestrictedItem> {
        @FilterIgnore
        String tenant;
    }

    @Entity(name = "Board")
    @Filterable
    static class SoftBoard extends Board<SoftItem> {
        // Without @NotFound, Hibernate cannot load a board whose featured item is deleted.
        @NotFound(action = NotFoundAction.IGNORE)
        @ManyToOne
        @JoinTable(
                name = "featured",
                joinColumns = @JoinColumn(name = "board"),
                inverseJoinColumns = @JoinColumn(name = "item"))
        SoftItem featured;
    }

    @Entity(name = "Item")
    @Filterable
    @SoftDelete(columnName = "tenant", converter = DeletedIsTheirs.class)
    static class SoftItem extends Item<SoftBoard, SoftItem> {}

    static class DeletedIsTheirs implements AttributeConverter<Boolean, String> {
        @Override
        public String convertToDatabaseColumn(Boolean deleted) {
            return Boolean.TRUE.equals(deleted) ? "theirs" : OURS;
        }

        @Override
        public Boolean convertToEntityAttribute(String tenant) {
            return !OURS.equals(tenant);
        }
    }

    static class OurTenant implements CurrentTenantIdentifierResolver<String> {
        @Override
        public String resolveCurrentTenantIdentifier() {
            return OURS;
        }

        @Override
        public boolean validateExistingCurrentSessions() {
            return false;
        }
    }
}
