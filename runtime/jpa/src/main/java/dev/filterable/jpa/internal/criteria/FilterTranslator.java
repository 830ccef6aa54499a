package dev.filterable.jpa.internal.criteria;

import dev.filterable.Condition;
import dev.filterable.Filter;
import dev.filterable.Relation;
import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.mapping.MappedRelation;
import dev.filterable.jpa.internal.mapping.Table;
import dev.filterable.jpa.internal.sql.DatabaseRefusal;
import dev.filterable.jpa.internal.sql.Postgres;
import dev.filterable.jpa.internal.sql.Sql;
import jakarta.persistence.criteria.AbstractQuery;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;

/**
 * Turns filters into the predicates of one statement. Negation is carried down to single tests, and there becomes
 * {@code is not true}. So nothing above a test negates it, and SQL's unknown acts as false throughout.
 */
public final class FilterTranslator {
    /** Planning time soars with the tables in a join. Past this number, a to-one relation is a subquery. */
    private static final int MOST_JOINS = 8;

    /** H2 recurses once for each ANDed test that its planner sees, so further ones are closed to it. */
    private static final int MOST_OPEN_TESTS = 100;

    private final CallContext call;
    private final HibernateCriteriaBuilder builder;
    private final ExpressionBuilder expressions;
    private final StatementCost cost;
    private final VisibilityPredicates guards;
    private final FieldPredicates tests;
    private final Subqueries subqueries;
    private int joins;

    public FilterTranslator(CallContext call, CriteriaQuery<?> statement, ExpressionBuilder expressions) {
        this.call = call;
        this.builder = call.unit().builder();
        this.expressions = expressions;
        this.cost = new StatementCost(call.settings().maxStatementCost(), call.dialect());
        this.guards = new VisibilityPredicates(call, statement, expressions, cost);
        this.tests = new FieldPredicates(builder, expressions);
        this.subqueries = new Subqueries(call, this, statement);
    }

    public ExpressionBuilder expressions() {
        return expressions;
    }

    public StatementCost cost() {
        return cost;
    }

    public VisibilityPredicates guards() {
        return guards;
    }

    public CriteriaRow row(Root<?> root, AbstractQuery<?> query) {
        return new CriteriaRow(root, call.unit().tables().of(root.getJavaType()), query);
    }

    /** Returns the predicate for the rows that are visible and satisfy the filter. */
    public Predicate visibleWhere(Filter<?> filter, CriteriaRow row) {
        call.requireTestable(row.table(), null);
        List<Predicate> all = guards.of(row);
        all.add(where(filter, row, false));
        return all.size() == 1 ? all.get(0) : builder.and(all.toArray(Predicate[]::new));
    }

    /**
     * Tells whether the statement must get a {@link #uniqueText}. PostgreSQL's driver prepares a statement on the server
     * when it sees the same text five times, and the server then keeps it for the life of the connection. A few large
     * ones would take more memory than any request may.
     */
    public boolean needsUniqueText() {
        return !cost.isWorthKeeping() && call.database() instanceof Postgres;
    }

    /** Returns a predicate that always holds and makes the statement's text unique. */
    public Predicate uniqueText() {
        return expressions.predicate(Sql.of(ThreadLocalRandom.current().nextInt(Integer.MAX_VALUE) + " >= 0"));
    }

    public Predicate where(Filter<?> filter, CriteriaRow row, boolean negated) {
        if (filter instanceof Filter.Test<?> test) {
            return test(test, row.from(), row, negated);
        } else if (filter instanceof Filter.And<?> and) {
            return junction(MergedNegations.ofAnd(and.operands()), !negated, row, negated);
        } else if (filter instanceof Filter.Or<?> or) {
            return junction(MergedNegations.ofOr(or.operands()), negated, row, negated);
        } else if (filter instanceof Filter.Not<?> not) {
            return where(not.operand(), row, !negated);
        } else if (filter instanceof Filter.Any<?, ?> any) {
            return any(any, row, negated);
        } else if (filter instanceof Filter.Under<?> under) {
            return subqueries.under(under, row, negated);
        }
        return ((Filter.Constant<?>) filter).value() != negated ? builder.conjunction() : builder.disjunction();
    }

    private Predicate junction(List<? extends Filter<?>> operands, boolean all, CriteriaRow row, boolean negated) {
        Predicate[] predicates = new Predicate[operands.size()];
        int open = 0;
        for (int i = 0; i < predicates.length; i++) {
            open += cost.tests() < MOST_OPEN_TESTS ? 1 : 0;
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
        some[open] = expressions.hiddenFromPlanner(
                builder.and(Arrays.copyOfRange(predicates, open, predicates.length)), true);
        return builder.and(some);
    }

    /** Tests a field of {@code owner}, which is the row itself or a foreign key to such a row. */
    private Predicate test(Filter.Test<?> test, Path<?> owner, CriteriaRow row, boolean negated) {
        try {
            Column column = row.table().column(test.field().attribute());
            long written = expressions.sqlLength();
            Predicate holds = tests.test(StoredField.of(call, test.field(), column, owner), test.condition(), negated);
            cost.addTest(row, column.isDerived(), expressions.sqlLength() - written);
            cost.addPattern(test.condition(), call.database());
            return holds;
        } catch (DatabaseRefusal refusal) {
            throw refusal.of(
                    "'" + ConditionNames.nameOf(test.condition()) + "' on '" + test.field() + "'", call.dialect());
        }
    }

    MappedRelation link(Relation<?, ?> relation, CriteriaRow row) {
        try {
            MappedRelation link = row.table().link(relation.attribute());
            call.requireTestable(link.target(), link);
            return link;
        } catch (DatabaseRefusal refusal) {
            throw refusal.of("a filter or an order through '" + relation + "'", call.dialect());
        }
    }

    private Predicate any(Filter.Any<?, ?> any, CriteriaRow row, boolean negated) {
        MappedRelation link = link(any.relation(), row);
        Filter<?> filter = any.filter();

        if (link.isCollection() || call.hidesRowsOf(link.target())) {
            return subqueries.related(filter, row, link, negated);
        }
        if (link.byForeignKey()) {
            if (filter instanceof Filter.Constant<?> constant && constant.value()) {
                return negated ? builder.isNull(row.foreignKey(link)) : builder.isNotNull(row.foreignKey(link));
            } else if (filter instanceof Filter.Test<?> test
                    && test.field().attribute().equals(link.target().simpleId())
                    && failsOnAbsentRow(test, link.target())) {
                return test(test, row.foreignKey(link), row.beside(row.from(), link.target()), negated);
            }
        }
        CriteriaRow related = row.joined(link);
        if (related == null && joins++ >= MOST_JOINS) {
            return subqueries.related(filter, row, link, negated);
        } else if (related == null) {
            related = row.outerJoin(link);
            cost.addTables(related);
        }
        return onJoin(filter, related, negated);
    }

    private Predicate onJoin(Filter<?> filter, CriteriaRow related, boolean negated) {
        Predicate holds = where(filter, related, negated);

        if (failsOnAbsentRow(filter, related.table())) {
            return holds;
        }
        Predicate present = isPresent(related);
        return negated ? builder.or(present.not(), holds) : builder.and(present, holds);
    }

    Predicate isPresent(CriteriaRow related) {
        return builder.isNotNull(related.key());
    }

    /** Tells whether a filter is sure to be false on the nulls of an outer join that found no row. */
    private boolean failsOnAbsentRow(Filter<?> filter, Table table) {
        if (filter instanceof Filter.Test<?> test) {
            return !(test.condition() instanceof Condition.IsNull || test.condition() instanceof Condition.NoValueAt)
                    && !call.hasValueWithoutRow(test.field(), table);
        } else if (filter instanceof Filter.And<?> and) {
            return and.operands().stream().anyMatch(operand -> failsOnAbsentRow(operand, table));
        } else if (filter instanceof Filter.Or<?> or) {
            return or.operands().stream().allMatch(operand -> failsOnAbsentRow(operand, table));
        }
        return filter instanceof Filter.Any || filter instanceof Filter.Under;
    }
}
