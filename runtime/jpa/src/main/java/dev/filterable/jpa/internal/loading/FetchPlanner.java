package dev.filterable.jpa.internal.loading;

import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.mapping.AttributeStep;
import dev.filterable.jpa.internal.mapping.MappedRelation;
import dev.filterable.jpa.internal.mapping.Table;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.FetchParent;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.jpa.SpecHints;

/**
 * Decides what a statement may load along with its rows.
 *
 * <p>Hibernate throws where it loads a to-one relation and finds the row hidden, and it loads an eager collection with
 * {@code @Fetch(SUBSELECT)} by running the whole statement again. It also loads a batch of text ids as an array of text,
 * whatever their column's type. Rows that could lead to any of these are read "with care":
 * nothing is eager in their statement, and {@link BatchLoader} loads the eager relations afterwards.
 */
final class FetchPlanner {
    /** The rest is loaded in batches, so that the statement keeps room for the joins of the request. */
    private static final int MOST_FETCH_JOINS = 12;

    private final CallContext call;
    private final SessionImplementor session;
    private final Map<Table, Boolean> needingCare = new HashMap<>();

    FetchPlanner(CallContext call) {
        this.call = call;
        this.session = call.session();
    }

    boolean needsCare(Table table) {
        return needingCare.computeIfAbsent(table, key -> leadsToTrouble(table, new HashSet<>()));
    }

    private boolean leadsToTrouble(Table table, Set<Table> seen) {
        if (!seen.add(table)) {
            return false;
        } else if (call.hasCastId(table)) {
            return true;
        }
        for (Table each : table.withSubclasses()) {
            for (MappedRelation link : each.eagerLinks()) {
                if (isTroubled(link) || leadsToTrouble(link.target(), seen)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Hibernate 6.6 can also lose track of its rows where a batch of eager ones lacks one that a restriction hides. */
    private boolean isTroubled(MappedRelation eager) {
        if (eager.isCollection()) {
            return eager.isFetchedBySubselect() || session.isSubselectFetchingEnabled();
        }
        return failsOnHiddenRow(eager) || (eager.target().isRestrictedByMapping() && !eager.cannotBeLazy());
    }

    private boolean failsOnHiddenRow(MappedRelation toOne) {
        Table target = toOne.target();
        return !toOne.ignoresMissingRow()
                && (target.isFilteredOnLoad(session.getLoadQueryInfluencers())
                        || (target.isRestrictedByMapping() && toOne.insistsOnRow())
                        || (target.isSoftDeleted() && toOne.isInverse()));
    }

    /** The inverse side has no key that could be left dangling, so a join is safe for it, but for one with {@code @SoftDelete}. */
    private boolean canJoin(MappedRelation link) {
        boolean safeInverse = link.isInverse() && !link.target().isSoftDeleted();
        return !link.isCollection() && (safeInverse || !failsOnHiddenRow(link));
    }

    boolean usesSubselects(Table table) {
        return session.isSubselectFetchingEnabled()
                || table.withSubclasses().stream()
                        .anyMatch(each -> each.persister().hasSubselectLoadableCollections());
    }

    /** Returns those of some relations that can come with their rows. */
    List<MappedRelation> joinable(List<MappedRelation> links) {
        return links.stream()
                .filter(this::canJoin)
                .distinct()
                .limit(MOST_FETCH_JOINS)
                .toList();
    }

    static FetchParent<?, ?> join(FetchParent<?, ?> owner, MappedRelation link) {
        FetchParent<?, ?> current = owner;
        for (AttributeStep step : link.steps()) {
            current = step.fetch(current);
        }
        return current;
    }

    /** Adds the fetch joins of a statement that reads with care: those of some shown relations, and those it needs. */
    void joinWithCare(FetchParent<?, ?> root, Table table, List<MappedRelation> shown) {
        // Only a join leaves null in the entity for a row that the mapping hides, as applications expect.
        new Joins(eager -> eager.target().isRestrictedByMapping()).add(root, table, shown, List.of());
    }

    /** Joins some shown relations, and the eager ones, which Hibernate would otherwise load with a statement for each row. */
    void joinEager(FetchParent<?, ?> root, Table table, List<MappedRelation> shown) {
        new Joins(eager -> true).add(root, table, shown, List.of());
    }

    /** The fetch joins of one statement. */
    private final class Joins {
        private final Predicate<MappedRelation> joinsEager;
        private int count;

        Joins(Predicate<MappedRelation> joinsEager) {
            this.joinsEager = joinsEager;
        }

        void add(FetchParent<?, ?> owner, Table table, List<MappedRelation> shown, List<MappedRelation> path) {
            // Hibernate would load each of these by a statement of its own, without care, so they get extra room.
            for (MappedRelation link : joinable(table.allLinks().stream()
                    .filter(MappedRelation::isLoadedOneByOne)
                    .toList())) {
                follow(owner, link, path, 2 * MOST_FETCH_JOINS);
            }
            Stream<MappedRelation> eager = table.eagerLinks().stream().filter(joinsEager);
            for (MappedRelation link : joinable(Stream.concat(shown.stream(), eager)
                    .filter(each -> !each.isLoadedOneByOne())
                    .toList())) {
                follow(owner, link, path, MOST_FETCH_JOINS);
            }
        }

        private void follow(FetchParent<?, ?> owner, MappedRelation link, List<MappedRelation> path, int room) {
            if (count < room && !path.contains(link)) {
                count++;
                add(
                        join(owner, link),
                        link.target(),
                        List.of(),
                        Stream.concat(path.stream(), Stream.of(link)).toList());
            }
        }
    }

    /** An empty fetch graph makes every relation lazy that the statement does not join. */
    <R> TypedQuery<R> withoutEagerLoading(TypedQuery<R> query, Class<?> entity) {
        return query.setHint(
                SpecHints.HINT_SPEC_FETCH_GRAPH, call.entityManager().createEntityGraph(entity));
    }
}
