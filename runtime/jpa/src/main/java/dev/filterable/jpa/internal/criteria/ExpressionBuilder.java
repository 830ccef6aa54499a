package dev.filterable.jpa.internal.criteria;

import dev.filterable.Condition.Comparison;
import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.plan.PlanKey;
import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.HibernateCall;
import dev.filterable.jpa.internal.sql.Sql;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Predicate;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;

/**
 * Makes the Criteria expressions of one statement that hold values. In a statement that we run ourselves, each value
 * becomes a named parameter, so that Hibernate's SQL for an earlier statement of the same shape can be used again.
 */
public final class ExpressionBuilder {
    private final HibernateCriteriaBuilder builder;
    private final Database database;
    private final Binding binding;
    private final List<Object> values = new ArrayList<>(0);
    private long sqlLength;

    private enum Binding {
        VALUES_IN_TREE,
        NAMED_PARAMETERS
    }

    private ExpressionBuilder(CallContext call, Binding binding) {
        this.builder = call.unit().builder();
        this.database = call.database();
        this.binding = binding;
    }

    /** For a statement that the application runs, whose parameters must bring their values along. */
    public static ExpressionBuilder withValues(CallContext call) {
        return new ExpressionBuilder(call, Binding.VALUES_IN_TREE);
    }

    public static ExpressionBuilder withParameters(CallContext call) {
        return new ExpressionBuilder(call, Binding.NAMED_PARAMETERS);
    }

    public static String parameterName(int index) {
        return "filterable" + index;
    }

    /** Returns the value of each parameter. */
    public List<Object> values() {
        return values;
    }

    /** Returns about how much SQL its tests have added up to so far. */
    public long sqlLength() {
        return sqlLength;
    }

    /** Returns a piece as a condition. One with an {@code or} at its top must bring its own parentheses. */
    public Predicate predicate(Sql sql) {
        return builder.isTrue(expression(sql, Boolean.class));
    }

    /** Returns a piece as a call of Hibernate's {@code sql} function, which needs no registration. */
    public <V> Expression<V> expression(Sql sql, Class<V> type) {
        sqlLength += sql.text().length();
        Object[] arguments = sql.arguments();
        Expression<?>[] all = new Expression<?>[arguments.length + 1];
        all[0] = builder.literal(sql.text());
        for (int i = 0; i < arguments.length; i++) {
            all[i + 1] = part(arguments[i]);
        }
        return builder.function("sql", type, all);
    }

    private Expression<?> part(Object part) {
        if (part instanceof Expression<?> expression) {
            return expression;
        } else if (part instanceof HibernateCall call) {
            return call.factory()
                    .create(
                            builder,
                            call.arguments().stream()
                                    .<Expression<?>>map(this::argument)
                                    .toList());
        }
        return binding == Binding.VALUES_IN_TREE ? builder.value(part) : parameter(part);
    }

    /** A value stays bare, so that a dialect can cast it. A path is wrapped, which hides the type of its converter. */
    private Expression<?> argument(HibernateCall.Argument argument) {
        Sql sql = argument.sql();
        boolean isBare = sql.text().equals("?") && !(sql.arguments()[0] instanceof Expression<?>);
        return isBare ? part(sql.arguments()[0]) : expression(sql, argument.type());
    }

    /** Returns the exact complement of a predicate, which holds where the predicate is unknown too. */
    public Predicate notTrue(Predicate predicate) {
        return predicate(database.notTrue(Sql.of("?", predicate)));
    }

    /** Tests that a predicate holds, or that it does not. No planner looks inside a {@code case}, or makes a join of it. */
    Predicate hiddenFromPlanner(Predicate predicate, Polarity polarity) {
        return predicate(Sql.of("case when ? then 1 else 0 end = " + (polarity.isNegated() ? 0 : 1), predicate));
    }

    public Predicate never() {
        return builder.disjunction();
    }

    /** Tests an attribute against values of its own Java type, which Hibernate converts as it stores them. */
    public Predicate in(Expression<?> attribute, List<Object> operands) {
        sqlLength += (long) "?, ".length() * operands.size();
        if (binding == Binding.VALUES_IN_TREE) {
            return operands.size() == 1 ? builder.equal(attribute, operands.get(0)) : attribute.in(operands);
        }
        Expression<?>[] all = operands.stream().map(this::parameter).toArray(Expression<?>[]::new);
        return all.length == 1 ? builder.equal(attribute, all[0]) : attribute.in(all);
    }

    /** Compares an attribute with a value of its own Java type. */
    @SuppressWarnings("unchecked") // The two are of one type.
    public Predicate compare(Expression<?> attribute, Comparison comparison, Comparable<?> operand) {
        Expression<Comparable<Object>> left = (Expression<Comparable<Object>>) attribute;
        if (binding == Binding.VALUES_IN_TREE) {
            Comparable<Object> value = (Comparable<Object>) operand;
            return switch (comparison) {
                case GT -> builder.greaterThan(left, value);
                case GTE -> builder.greaterThanOrEqualTo(left, value);
                case LT -> builder.lessThan(left, value);
                case LTE -> builder.lessThanOrEqualTo(left, value);
            };
        }
        Expression<Comparable<Object>> right = (Expression<Comparable<Object>>) parameter(operand);
        return switch (comparison) {
            case GT -> builder.greaterThan(left, right);
            case GTE -> builder.greaterThanOrEqualTo(left, right);
            case LT -> builder.lessThan(left, right);
            case LTE -> builder.lessThanOrEqualTo(left, right);
        };
    }

    private Expression<?> parameter(Object value) {

        values.add(value);
        return builder.parameter(PlanKey.typeOf(value), parameterName(values.size() - 1));
    }
}
