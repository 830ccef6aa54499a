package dev.filterable.jpa.internal.mapping;

import jakarta.persistence.criteria.FetchParent;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.JoinType;
import jakarta.persistence.criteria.MapJoin;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.CollectionAttribute;
import jakarta.persistence.metamodel.ListAttribute;
import jakarta.persistence.metamodel.MapAttribute;
import jakarta.persistence.metamodel.PluralAttribute;
import jakarta.persistence.metamodel.SetAttribute;
import jakarta.persistence.metamodel.SingularAttribute;
import org.jspecify.annotations.Nullable;

/**
 * One attribute on the way through a Criteria query.
 *
 * @param concrete the attribute with its real type, if a base class declares it with a type variable. Given only its
 *     name, Hibernate takes it to be of the variable's bound, and then cannot compare it or join onwards from it.
 */
@SuppressWarnings("unchecked") // The attribute was looked up on the owner's own type.
public record AttributeStep(String name, @Nullable Attribute<?, ?> concrete) {
    public Path<?> get(Path<?> owner) {
        if (name.equals(Table.MAP_KEY)) {
            return ((MapJoin<?, ?, ?>) owner).key();
        }
        return concrete instanceof SingularAttribute<?, ?> single
                ? owner.get((SingularAttribute<Object, ?>) single)
                : owner.get(name);
    }

    public From<?, ?> join(From<?, ?> owner, JoinType type) {
        if (concrete instanceof SingularAttribute<?, ?> single) {
            return owner.join((SingularAttribute<Object, ?>) single, type);
        } else if (concrete instanceof SetAttribute<?, ?> set) {
            return owner.join((SetAttribute<Object, ?>) set, type);
        } else if (concrete instanceof ListAttribute<?, ?> list) {
            return owner.join((ListAttribute<Object, ?>) list, type);
        } else if (concrete instanceof CollectionAttribute<?, ?> bag) {
            return owner.join((CollectionAttribute<Object, ?>) bag, type);
        } else if (concrete instanceof MapAttribute<?, ?, ?> map) {
            return owner.join((MapAttribute<Object, ?, ?>) map, type);
        }
        return owner.join(name, type);
    }

    public FetchParent<?, ?> fetch(FetchParent<?, ?> owner) {
        if (concrete instanceof SingularAttribute<?, ?> single) {
            return owner.fetch((SingularAttribute<Object, ?>) single, JoinType.LEFT);
        } else if (concrete instanceof PluralAttribute<?, ?, ?> plural) {
            return owner.fetch((PluralAttribute<Object, ?, ?>) plural, JoinType.LEFT);
        }
        return owner.fetch(name, JoinType.LEFT);
    }
}
