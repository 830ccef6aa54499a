package dev.filterable.jpa.internal.plan;

import jakarta.persistence.criteria.CriteriaQuery;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything about a statement except the values of its parameters. Statements with equal keys have the same SQL.
 *
 * @param shape the parts of its Criteria tree
 * @param parameterTypes the classes of its values, by which Hibernate binds a parameter that has no type in the tree
 * @param nodes the size of the tree
 */
public record PlanKey(List<@Nullable Object> shape, List<Class<?>> parameterTypes, int nodes) {
    /** Returns the key of a finished statement, or null if it is too large to cache or has an unknown kind of node. */
    public static @Nullable PlanKey of(CriteriaQuery<?> statement, List<Object> values) {
        StatementShape shape = StatementShape.of(statement);
        if (shape == null) {
            return null;
        }
        List<Class<?>> types = values.stream().<Class<?>>map(PlanKey::typeOf).toList();
        return new PlanKey(shape.parts(), types, shape.nodes());
    }

    /** Returns the class to declare a parameter with. An enum constant with a body has a subclass of its own. */
    public static Class<?> typeOf(Object value) {
        return value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
    }
}
