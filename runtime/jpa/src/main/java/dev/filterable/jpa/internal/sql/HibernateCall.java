package dev.filterable.jpa.internal.sql;

import jakarta.persistence.criteria.Expression;
import java.util.List;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;
import org.hibernate.query.criteria.JpaExpression;

/** A part of a {@link Sql} that Hibernate's dialect spells, because databases do not agree on it. */
public record HibernateCall(Factory factory, List<Argument> arguments) {
    /** Makes the Criteria expression from those of the arguments. */
    @FunctionalInterface
    public interface Factory {
        Expression<?> create(HibernateCriteriaBuilder builder, List<Expression<?>> arguments);
    }

    /** Hibernate checks the type of each argument, and cannot tell that of a piece of SQL by itself. */
    public record Argument(Sql sql, Class<?> type) {}

    static Argument text(Sql sql) {
        return new Argument(sql, String.class);
    }

    static Argument integer(Sql sql) {
        return new Argument(sql, Integer.class);
    }

    /** Returns a call of one of the functions that HQL has on every database. */
    static Sql function(String name, Class<?> result, Argument... arguments) {
        return of((builder, all) -> builder.function(name, result, all.toArray(Expression<?>[]::new)), arguments);
    }

    static Sql cast(Argument value, Class<?> type) {
        return of((builder, all) -> builder.cast((JpaExpression<?>) all.get(0), type), value);
    }

    static Sql trim(Sql text) {
        return of((builder, all) -> builder.trim(asText(all.get(0))), text(text));
    }

    /** Takes a pattern in the form of {@link Like}. */
    static Sql like(Sql text, String pattern) {
        return of(
                (builder, all) -> builder.like(asText(all.get(0)), asText(all.get(1)), '!'),
                text(text),
                text(Sql.of("?", pattern)));
    }

    @SuppressWarnings("unchecked") // The argument was declared as text.
    private static Expression<String> asText(Expression<?> argument) {
        return (Expression<String>) argument;
    }

    private static Sql of(Factory factory, Argument... arguments) {
        return Sql.of("?", new HibernateCall(factory, List.of(arguments)));
    }
}
