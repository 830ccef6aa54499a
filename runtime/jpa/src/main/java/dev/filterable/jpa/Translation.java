package dev.filterable.jpa;

import dev.filterable.Condition;
import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.Relation;
import dev.filterable.ToMany;
import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.mapping.Link;
import dev.filterable.jpa.internal.sql.Draft;
import dev.filterable.jpa.internal.sql.Refusal;
import dev.filterable.jpa.internal.sql.Sql;
import jakarta.persistence.criteria.AbstractQuery;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Subquery;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Turns filters into the predicates of one statement. Negation is carried down to single tests, and there becomes
 * {@code is not true}. So nothing above a test negates it, and SQL's unknown acts as false throughout.
 */
final class Translation {
    /** Planning time soars with the tables in a join. Past these numbers, a relation is a subquery that stays one. */
    private static final int MOST_JOINS = 8;

    private static final int MOST_SEMI_JOINS = 4;

    /** H2 recurses once for each ANDed test that its planner sees, so further ones are closed to it. */
    private static final int MOST_OPEN_TESTS = 100;

    private static final int MOST_COMPILED_TESTS = 32;

    /** Correlated subqueries multiply their rows, so deeper ones are written to run once. */
    private static final int DEEPEST_CORRELATION = 2;

    private final Unit unit;
    private final HibernateCriteriaBuilder builder;
    private final Visibility visibility;
    private final CriteriaQuery<?> statement;
    private final @Nullable Dialect dialect;
    private final Draft draft;
    private final FieldTests tests;
    private boolean asksApplication;
    private int tested;
    private int joins;
    private int subqueries;

    Translation(Unit unit, Visibility visibility, CriteriaQuery<?> statement, Draft draft, @Nullable Dialect dialect) {
        this.draft = draft;
        this.unit = unit;
        this.builder = unit.builder();
        this.visibility = visibility;
        this.statement = statement;
        this.dialect = dialect;
        this.tests = new FieldTests(builder, draft);
    }

    Draft draft() {
        return draft;
    }

    Row row(Root<?> root, AbstractQuery<?> query) {
        draft.note(root.getJavaType());
        return new Row(root, unit.tables().of(root.getJavaType()), query, 0);
    }

    /** Returns the predicate for the rows that are visible and satisfy the filter. */
    Predicate visibleWhere(Filter<?> filter, Row row, boolean inline) {
        if (!isRestricted(row)) {
            return where(filter, row, false);
        }
        List<Predicate> all = visible(row, inline);
        all.add(where(filter, row, false));
        return builder.and(all.toArray(Predicate[]::new));
    }

    boolean isRestricted(Row row) {
        return visibility.restricts(row.table().entityClass());
    }

    /** Tells whether the statement has more tests or subqueries than people write by hand. */
    boolean isLarge() {
        return subqueries > MOST_SEMI_JOINS || tested > MOST_COMPILED_TESTS;
    }

    /** Tells whether a condition of the application's has had a say, so that the draft does not know all of the shape. */
    boolean asksApplication() {
        return asksApplication;
    }

    List<Predicate> visible(Row row, boolean inline) {
        asksApplication |= isRestricted(row);
        return visibility.of(row, inline, statement, builder);
    }

    Predicate where(Filter<?> filter, Row row, boolean negated) {
        note(filter);
        if (filter instanceof Filter.Test<?> test) {
            return test(test, row.from(), row, negated);
        } else if (filter instanceof Filter.And<?> and) {
            return junction(Alternatives.ofAnd(and.operands()), !negated, row, negated);
        } else if (filter instanceof Filter.Or<?> or) {
            return junction(Alternatives.ofOr(or.operands()), negated, row, negated);
        } else if (filter instanceof Filter.Not<?> not) {
            return where(not.operand(), row, !negated);
        } else if (filter instanceof Filter.Any<?, ?> any) {
            return any(any, row, negated);
        } else if (filter instanceof Filter.Under<?> under) {
            return under(under, row, negated);
        }
        return ((Filter.Constant<?>) filter).value() != negated ? builder.conjunction() : builder.disjunction();
    }

    private void note(Filter<?> filter) {
        draft.note(filter instanceof Filter.Constant ? filter : filter.getClass());
    }

    private Predicate junction(List<? extends Filter<?>> operands, boolean all, Row row, boolean negated) {
        draft.note(operands.size());
        Predicate[] predicates = new Predicate[operands.size()];
        int open = 0;
        for (int i = 0; i < predicates.length; i++) {
            open += tested < MOST_OPEN_TESTS ? 1 : 0;
            predicates[i] = where(operands.get(i), row, negated);
        }
        if (predicates.length == 1) {
            return predicates[0];
        } else if (!all) {
            return builder.or(predicates);
        } else if (open == predicates.length) {
            return builder.and(predicates);
        }
        Predicate[] some = Arrays.copyOf(predicates, open + 1);
        some[open] = truth(builder.and(Arrays.copyOfRange(predicates, open, predicates.length)), false, true);
        return builder.and(some);
    }

    /** Tests a field of {@code owner}, which is the row itself or a foreign key to such a row. */
    private Predicate test(Filter.Test<?> test, Path<?> owner, Row row, boolean negated) {
        tested++;
        draft.note(test.field());
        draft.note(test.condition().getClass());
        try {
            Column column = row.table().column(test.field().attribute());
            StoredField stored = new StoredField(unit.database(), test.field(), column, column.on(owner));
            Predicate holds = tests.test(stored, test.condition());
            if (!negated) {
                return holds;
            }
            return test.condition() instanceof Condition.IsNull ? holds.not() : notTrue(holds);
        } catch (Refusal refusal) {
            throw refusal.of("'" + Lookups.nameOf(test.condition()) + "' on '" + test.field() + "'", dialect);
        }
    }

    private Predicate notTrue(Predicate predicate) {
        return draft.predicate(Sql.of("(?) is not true", predicate));
    }

    Link link(Relation<?, ?> relation, Row row) {
        draft.note(relation);
        try {
            return row.table().link(relation.attribute());
        } catch (Refusal refusal) {
            throw refusal.of("a filter or an order through '" + relation + "'", dialect);
        }
    }

    private Predicate any(Filter.Any<?, ?> any, Row row, boolean negated) {
        Link link = link(any.relation(), row);
        Filter<?> filter = any.filter();
        if (any.relation() instanceof ToMany
                || visibility.restricts(link.target().entityClass())) {
            return inSubquery(filter, row, link, negated);
        }
        if (link.byForeignKey()) {
            note(filter);
            if (filter instanceof Filter.Constant<?> constant && constant.value()) {
                return negated ? builder.isNull(row.foreignKey(link)) : builder.isNotNull(row.foreignKey(link));
            } else if (filter instanceof Filter.Test<?> test
                    && test.field().attribute().equals(link.target().simpleId())
                    && !(test.condition() instanceof Condition.IsNull)) {
                return test(test, row.foreignKey(link), new Row(row.from(), link.target(), row.query(), 0), negated);
            }
        }
        Row related = row.joined(link);
        if (related == null && joins++ >= MOST_JOINS) {
            return inSubquery(filter, row, link, negated);
        }
        return onJoin(filter, related != null ? related : row.outerJoin(link), negated);
    }

    private Predicate onJoin(Filter<?> filter, Row related, boolean negated) {
        Predicate holds = where(filter, related, negated);
        boolean needsNoGuard = failsOnAbsentRow(filter, related);
        draft.note(needsNoGuard);
        if (needsNoGuard) {
            return holds;
        }
        Predicate present = isPresent(related);
        return negated ? builder.or(present.not(), holds) : builder.and(present, holds);
    }

    Predicate isPresent(Row related) {
        String id = related.table().simpleId();
        return builder.isNotNull(id == null ? related.from() : related.from().get(id));
    }

    /** Tells whether a filter is sure to be false on the nulls of an outer join that found no row. */
    private static boolean failsOnAbsentRow(Filter<?> filter, Row row) {
        if (filter instanceof Filter.Test<?> test) {
            return !(test.condition() instanceof Condition.IsNull || test.condition() instanceof Condition.NoValueAt)
                    && !row.table().column(test.field().attribute()).isDerived();
        } else if (filter instanceof Filter.And<?> and) {
            return and.operands().stream().anyMatch(operand -> failsOnAbsentRow(operand, row));
        } else if (filter instanceof Filter.Or<?> or) {
            return or.operands().stream().allMatch(operand -> failsOnAbsentRow(operand, row));
        }
        return filter instanceof Filter.Any || filter instanceof Filter.Under;
    }

    private Predicate inSubquery(Filter<?> filter, Row row, Link link, boolean negated) {
        boolean fenced = subqueries++ >= MOST_SEMI_JOINS;
        String id = row.table().simpleId();
        if (row.depth() >= DEEPEST_CORRELATION && id != null) {
            Path<?> ownId = row.from().get(id);
            Subquery<?> owners = row.query().subquery(ownId.getJavaType());
            Root<?> owner = owners.from(Objects.requireNonNull(row.table().entityClass()));
            owners.where(visibleWhere(filter, row.relatedIn(owners, owner, link), false));
            return truth(ownId.in(selecting(owners, owner.get(id))), negated, true);
        }
        Subquery<Integer> subquery = row.query().subquery(Integer.class);
        subquery.select(builder.literal(1)).where(visibleWhere(filter, row.relatedIn(subquery, link), false));
        Predicate exists = builder.exists(subquery);
        return negated && !fenced ? exists.not() : truth(exists, negated, fenced);
    }

    @SuppressWarnings("unchecked") // The subquery was made for this expression's type.
    static <V> Subquery<V> selecting(Subquery<V> subquery, Expression<?> selection) {
        return subquery.select((Expression<V>) selection);
    }

    /** No planner looks inside a {@code case}, or turns a subquery there into a join. */
    private Predicate truth(Predicate predicate, boolean negated, boolean fenced) {
        if (!negated && !fenced) {
            return predicate;
        }
        return draft.predicate(Sql.of("case when ? then 1 else 0 end = " + (negated ? 0 : 1), predicate));
    }

    private Predicate under(Filter.Under<?> under, Row row, boolean negated) {
        Link parent = link(under.parent(), row);
        boolean fenced = subqueries++ >= MOST_SEMI_JOINS;
        try {
            return truth(new Descendants(unit, this, statement).contain(row, parent, under.roots()), negated, fenced);
        } catch (Refusal refusal) {
            throw refusal.of("a search of the tree along '" + under.parent() + "'", dialect);
        }
    }
}
