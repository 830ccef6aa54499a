package dev.filterable.jpa.internal.criteria;

import dev.filterable.Condition.Comparison;
import dev.filterable.jpa.internal.sql.DatabaseTrait;
import dev.filterable.jpa.internal.sql.MariaDb;
import dev.filterable.jpa.internal.sql.Sql;
import jakarta.persistence.criteria.Predicate;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.List;

/**
 * Tests a time through a driver that drops the fraction of a second from each parameter. Hibernate binds the whole
 * seconds as it would store them, in whatever time zone that takes, and the database adds the fraction.
 */
record DroppedFractions(StoredField field, ExpressionBuilder expressions) {
    boolean affect(Object operand) {
        return field.database().has(DatabaseTrait.DRIVER_DROPS_FRACTIONS)
                && field.column().isTemporal()
                && operand instanceof Temporal time
                && time.isSupported(ChronoField.NANO_OF_SECOND)
                && nanoseconds(operand) != 0;
    }

    Predicate in(List<Object> operands) {
        List<Sql> alternatives = operands.stream()
                .map(operand ->
                        withFraction(expressions.in(field.attribute(), List.of(wholeSeconds(operand))), operand))
                .toList();
        return expressions.predicate(Sql.of("(?)", Sql.joined(" or ", alternatives)));
    }

    Predicate compare(Comparison comparison, Object operand) {
        Predicate whole = expressions.compare(field.attribute(), comparison, (Comparable<?>) wholeSeconds(operand));
        return expressions.predicate(withFraction(whole, operand));
    }

    private Object wholeSeconds(Object operand) {
        return field.attributeValue(((Temporal) operand).with(ChronoField.NANO_OF_SECOND, 0));
    }

    private static Sql withFraction(Predicate comparison, Object operand) {
        return MariaDb.plusFraction(Sql.of("?", comparison), nanoseconds(operand));
    }

    private static int nanoseconds(Object operand) {
        return ((Temporal) operand).get(ChronoField.NANO_OF_SECOND);
    }
}
