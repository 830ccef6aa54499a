package dev.filterable.jpa.internal.criteria;

import dev.filterable.Alternatives;
import dev.filterable.Filter;
import dev.filterable.FilterVisitor;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.mapping.EmbeddedObject;
import dev.filterable.jpa.internal.mapping.MappedRelation;
import dev.filterable.jpa.internal.mapping.Table;
import dev.filterable.jpa.internal.sql.DatabaseRefusal;
import dev.filterable.jpa.internal.sql.DatabaseTrait;
import dev.filterable.jpa.internal.sql.Sql;
import jakarta.persistence.criteria.AbstractQuery;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Turns filters into the predicates of one statement. Negation is carried down to single tests, and there becomes
 * {@code is not true} or its equivalent. So nothing above a test negates it, and SQL's unknown acts as false throughout.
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
    private @Nullable EntityFilters entityFilters;
    private int joins;
    private boolean readsRowInSeveralTables;

    public FilterTranslator(CallContext call, CriteriaQuery<?> statement, ExpressionBuilder expressions) {
        this.call = call;
        this.builder = call.unit().builder();
        this.expressions = expressions;
        this.cost = StatementCost.limited(call);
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

    Subqueries subqueries() {
        return subqueries;
    }

    public CriteriaRow row(Root<?> root, AbstractQuery<?> query) {
        return new CriteriaRow(root, call.unit().tables().of(root.getJavaType()), query);
    }

    /** Returns a filter on a schema's rows as one on the statement's root. They differ if the rows are DTOs. */
    public Filter<?> onEntity(Schema<?> schema, Filter<?> filter, CriteriaRow root) {
        return schema.projection() == null ? filter : entityFilters().filter(filter, root.table());
    }

    EntityFilters entityFilters() {
        if (entityFilters == null) {
            entityFilters = new EntityFilters(call);
        }
        return entityFilters;
    }

    /** Returns the predicate for the rows that are visible and satisfy the filter. */
    public Predicate visibleWhere(Filter<?> filter, CriteriaRow row) {
        call.requireTestable(row.table(), null);
        List<Predicate> all = guards.of(row);
        all.add(where(filter, row));
        return all.size() == 1 ? all.get(0) : builder.and(all.toArray(Predicate[]::new));
    }

    /**
     * Tells whether the statement must get a {@link #uniqueText}. PostgreSQL's driver prepares a statement on the server
     * when it sees the same text five times, and the server then keeps it for the life of the connection. A few large
     * ones would take more memory than any request may.
     */
    public boolean needsUniqueText() {
        return !cost.isWorthKeeping() && call.database().has(DatabaseTrait.KEEPS_REPEATED_STATEMENTS);
    }

    /** Returns a predicate that always holds and makes the statement's text unique. */
    public Predicate uniqueText() {
        return expressions.predicate(Sql.of(ThreadLocalRandom.current().nextInt(Integer.MAX_VALUE) + " >= 0"));
    }

    /** Returns the predicate for the rows that satisfy the filter, whether they are visible or not. */
    public Predicate where(Filter<?> filter, CriteriaRow row) {
        return where(filter, row, Polarity.POSITIVE);
    }

    private <T> Predicate where(Filter<T> filter, CriteriaRow row, Polarity polarity) {
        return filter.accept(new OnRow<>(row, polarity));
    }

    /** Translates the filters that are asked of one row. */
    private final class OnRow<T> implements FilterVisitor<T, Predicate> {
        private final CriteriaRow row;
        private final Polarity polarity;

        OnRow(CriteriaRow row, Polarity polarity) {
            this.row = row;
            this.polarity = polarity;
        }

        @Override
        public Predicate visitConstant(Filter.Constant<T> constant) {
            return constant.value() != polarity.isNegated() ? builder.conjunction() : builder.disjunction();
        }

        @Override
        public Predicate visitAnd(Filter.And<T> and) {
            List<Filter<T>> operands = MergedNegations.in(and.operands());
            return polarity.isNegated() ? anyOf(operands) : allOf(operands);
        }

        @Override
        public Predicate visitOr(Filter.Or<T> or) {
            List<Filter<T>> operands = Alternatives.merge(or.operands());
            return polarity.isNegated() ? allOf(operands) : anyOf(operands);
        }

        @Override
        public Predicate visitNot(Filter.Not<T> not) {
            return where(not.operand(), row, polarity.opposite());
        }

        @Override
        public Predicate visitTest(Filter.Test<T> test) {
            return test(test, row.from(), row, polarity);
        }

        @Override
        public <U> Predicate visitAny(Filter.Any<T, U> any) {
            return any(any, row, polarity);
        }

        @Override
        public Predicate visitUnder(Filter.Under<T> under) {
            return subqueries.under(under, row, polarity);
        }

        private Predicate anyOf(List<Filter<T>> operands) {
            Predicate[] predicates = new Predicate[operands.size()];
            for (int i = 0; i < predicates.length; i++) {
                predicates[i] = operands.get(i).accept(this);
            }
            return predicates.length == 1 ? predicates[0] : or(predicates);
        }

        private Predicate allOf(List<Filter<T>> operands) {
            if (operands.size() == 1) {
                return operands.get(0).accept(this);
            }
            List<Predicate> open = new ArrayList<>();
            List<Predicate> closed = new ArrayList<>(0);
            for (Filter<T> operand : operands) {
                List<Predicate> part = cost.tests() < MOST_OPEN_TESTS ? open : closed;
                part.add(operand.accept(this));
            }
            if (!closed.isEmpty()) {
                open.add(expressions.hiddenFromPlanner(
                        builder.and(closed.toArray(Predicate[]::new)), Polarity.POSITIVE));
            }
            return builder.and(open.toArray(Predicate[]::new));
        }
    }

    /** Tests a field of {@code owner}, which is the row itself or a foreign key to such a row. */
    private Predicate test(Filter.Test<?> test, Path<?> owner, CriteriaRow row, Polarity polarity) {
        ConditionFacts facts = ConditionFacts.of(test.condition());
        readsRowInSeveralTables |= row.table().tableCount() > 1;
        try {
            MapTable map = MapTable.of(call.database(), test.field(), row.table());
            if (map != null) {
                call.requireTestable(map.link().target(), map.link());
                return map.test(test.condition(), this, row, polarity);
            }
            Column column = row.table().column(test.field().attribute());
            long written = expressions.sqlLength();
            Predicate holds = tests.test(StoredField.of(call, test.field(), column, owner), test.condition(), polarity);
            cost.addTest(row, column, expressions.sqlLength() - written);
            if (facts.regex() != null) {
                cost.addPattern(facts.regex());
            }
            return holds;
        } catch (DatabaseRefusal refusal) {
            throw call.refuse("'" + facts.name() + "' on '" + call.nameOf(test.field()) + "'", refusal);
        }
    }

    MappedRelation link(Relation<?, ?> relation, CriteriaRow row) {
        readsRowInSeveralTables |= row.table().tableCount() > 1;
        try {
            MappedRelation link = row.table().link(relation.attribute());
            call.requireTestable(link.target(), link);
            return link;
        } catch (DatabaseRefusal refusal) {
            throw call.refuse("a filter or an order through '" + call.nameOf(relation) + "'", refusal);
        }
    }

    private Predicate any(Filter.Any<?, ?> any, CriteriaRow row, Polarity polarity) {
        if (ArrayPredicates.suit(any, row)) {
            return new ArrayPredicates(call, expressions, cost).any(any, row, polarity);
        }
        EmbeddedObject embedded = entityFilters == null ? null : entityFilters.testedBy(any, row.table());
        if (embedded != null) {
            return hasValue(embedded, row, polarity);
        }
        MappedRelation link = link(any.relation(), row);
        Filter<?> filter = any.filter();

        if (link.isCollection() || call.hidesRowsOf(link.target())) {
            return subqueries.related(filter, row, link, polarity);
        }
        if (link.byForeignKey()) {
            if (filter instanceof Filter.Constant<?> constant && constant.value()) {
                return polarity.isNegated()
                        ? builder.isNull(row.foreignKey(link))
                        : builder.isNotNull(row.foreignKey(link));
            } else if (filter instanceof Filter.Test<?> test
                    && test.field().attribute().equals(link.target().simpleId())
                    && failsOnAbsentRow(test, link.target())) {
                return test(test, row.foreignKey(link), row.beside(row.from(), link.target()), polarity);
            }
        }
        CriteriaRow related = row.joined(link);
        if (related == null && joins++ >= MOST_JOINS) {
            return subqueries.related(filter, row, link, polarity);
        } else if (related == null) {
            related = row.outerJoin(link);
            cost.addTables(related);
        }
        return onJoin(filter, related, polarity);
    }

    /** Tests that some column of an embedded object is not null. A formula may have a value where there is no row. */
    private Predicate hasValue(EmbeddedObject embedded, CriteriaRow row, Polarity polarity) {
        Predicate hasValue = builder.or(embedded.columns().stream()
                .map(column -> expressions.predicate(Sql.of("(?) is not null", column.on(row.from()))))
                .toArray(Predicate[]::new));
        if (row.table().entityClass() != null && embedded.columns().stream().anyMatch(Column::isDerived)) {
            hasValue = builder.and(isPresent(row), hasValue);
        }
        return polarity.isNegated() ? expressions.notTrue(hasValue) : hasValue;
    }

    /** Hibernate 6.6 leaves out the table of a superclass if only some operands of an OR that it can see read from it. */
    private Predicate or(Predicate... operands) {
        return readsRowInSeveralTables && operands.length > 0
                ? expressions.predicate(Sql.of("(?)", Sql.joined(" or ", List.of(operands))))
                : builder.or(operands);
    }

    private Predicate onJoin(Filter<?> filter, CriteriaRow related, Polarity polarity) {
        Predicate holds = where(filter, related, polarity);

        if (failsOnAbsentRow(filter, related.table())) {
            return holds;
        }
        Predicate present = isPresent(related);
        return polarity.isNegated() ? or(present.not(), holds) : builder.and(present, holds);
    }

    Predicate isPresent(CriteriaRow related) {
        return builder.isNotNull(related.key());
    }

    private <T> boolean failsOnAbsentRow(Filter<T> filter, Table table) {
        return filter.accept(new FailsOnAbsentRow<>(call, table));
    }
}
