package dev.filterable.jpa.internal.loading;

import dev.filterable.RelatedRows;
import dev.filterable.Relation;
import dev.filterable.Trait;
import dev.filterable.internal.util.ValueOrder;
import dev.filterable.jpa.internal.mapping.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hibernate.Hibernate;

/** What the envelope of one page may show of its related rows. It is filled while the page loads, and needs no session. */
final class ShownRows implements RelatedRows {
    private final Set<Object> hidden = BatchLoader.identitySet();
    private final Set<Relation<?, ?>> sortedByKey = new HashSet<>();

    /** Takes the entity or the proxy that an accessor gives. */
    void hide(Object row) {
        hidden.add(row);
    }

    boolean hides(Object row) {
        return hidden.contains(row);
    }

    /** For a relation whose own order is an accident, which hidden rows may have had a part in. */
    void sortByKey(Relation<?, ?> relation) {
        sortedByKey.add(relation);
    }

    /** A list with an order column has a null where a row was hidden or deleted, and that is left out too. */
    @Override
    public <R> List<R> shown(Relation<?, R> relation, List<R> related) {
        if (relation.target().isValues()) {
            return related;
        }
        List<R> shown = new ArrayList<>(related.size());
        for (R row : related) {
            if (row != null && !hidden.contains(row)) {
                shown.add(Hibernate.isInitialized(row) ? withoutProxy(row) : row);
            }
        }
        if (shown.size() > 1 && sortedByKey.contains(relation)) {
            relation.target().whole().fields().stream()
                    .filter(field -> field.is(Trait.KEY) || field.attribute().equals(Table.MAP_KEY))
                    .map(key ->
                            Comparator.<R, Object>comparing(key::valueOf, Comparator.nullsLast(ValueOrder::compare)))
                    .reduce(Comparator::thenComparing)
                    .ifPresent(shown::sort);
        }
        return shown;
    }

    /** A row that the session already knew by reference comes back as that proxy, whose own fields are empty. */
    @SuppressWarnings("unchecked") // A proxy and its target are of one entity.
    static <R> R withoutProxy(R row) {
        return (R) Hibernate.unproxy(row);
    }
}
