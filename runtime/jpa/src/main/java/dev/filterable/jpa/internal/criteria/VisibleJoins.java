package dev.filterable.jpa.internal.criteria;

import dev.filterable.Filter;
import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.mapping.MappedRelation;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.Join;
import jakarta.persistence.criteria.Predicate;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Joins the related rows whose columns one statement selects. No such join finds a hidden row. */
public final class VisibleJoins {
    private final CallContext call;
    private final FilterTranslator translator;
    private final CriteriaBuilder builder;
    // Hibernate's nodes compare by their structure, which changes as joins are added to them.
    private final IdentityHashMap<From<?, ?>, Map<MappedRelation, CriteriaRow>> joined = new IdentityHashMap<>();
    private final IdentityHashMap<From<?, ?>, Expression<?>> presence = new IdentityHashMap<>();

    public VisibleJoins(CallContext call, FilterTranslator translator) {
        this.call = call;
        this.translator = translator;
        this.builder = call.unit().builder();
    }

    /** Returns the row of a to-one relation, which is all null where there is none or where it is hidden. */
    public CriteriaRow toOne(CriteriaRow owner, MappedRelation link) {
        return joined.computeIfAbsent(owner.from(), from -> new HashMap<>())
                .computeIfAbsent(link, key -> join(owner, link));
    }

    private CriteriaRow join(CriteriaRow owner, MappedRelation link) {
        call.requireTestable(link.target(), link);
        if (!call.hidesRowsOf(link.target())) {
            CriteriaRow shared = owner.joined(link);
            return shared != null ? shared : owner.outerJoin(link);
        }
        CriteriaRow related = owner.outerJoin(link);
        List<Predicate> guards = translator.guards().of(related);
        if (!guards.isEmpty()) {
            ((Join<?, ?>) related.from()).on(guards.toArray(Predicate[]::new));
        }
        return related;
    }

    /**
     * Makes the statement range over a collection, and returns the row of an element.
     *
     * @param where receives what the statement must test, so that it finds the visible elements alone
     */
    public CriteriaRow elements(CriteriaRow owner, MappedRelation link, List<Predicate> where) {
        call.requireTestable(link.target(), link);
        CriteriaRow element = owner.related(link, builder);
        where.add(translator.subqueries().relatedWhere(Filter.always(), element, link));
        return element;
    }

    /** Returns what is 1 if an outer join found its row, and otherwise null. */
    public Expression<?> isPresent(CriteriaRow related) {
        return presence.computeIfAbsent(related.from(), from -> oneIf(translator.isPresent(related)));
    }

    /** Returns what is 1 if a row has an embedded object and otherwise null, or returns null if every row has it. */
    public @Nullable Expression<?> hasEmbedded(CriteriaRow row, String attribute) {
        Filter<?> present = translator.entityFilters().hasEmbedded(row.table(), attribute, attribute);
        return present.equals(Filter.always()) ? null : oneIf(translator.where(present, row));
    }

    private Expression<?> oneIf(Predicate condition) {
        return builder.<Integer>selectCase().when(condition, builder.literal(1));
    }
}
