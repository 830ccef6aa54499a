package dev.filterable.jpa;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The application's conditions on which rows exist for a caller. It is immutable. */
record Visibility(List<Rule<?>> rules) {
    static final Visibility ALL = new Visibility(List.of());

    /** A condition on the rows of a type and of its subtypes. */
    record Rule<T>(Class<T> type, RowCondition<T> condition) {}

    Visibility and(Rule<?> rule) {
        return new Visibility(Stream.concat(rules.stream(), Stream.of(rule)).toList());
    }

    /** Tells whether each rule that concerns an entity is on all of its rows, rather than on a subclass. */
    boolean coversAllOf(Class<?> entity) {
        return rules.stream().noneMatch(rule -> rule.type() != entity && entity.isAssignableFrom(rule.type()));
    }

    /** Tells whether some rows of an entity may be hidden. */
    boolean restricts(@Nullable Class<?> entity) {
        for (int i = 0; entity != null && i < rules.size(); i++) {
            Class<?> type = rules.get(i).type();
            if (type.isAssignableFrom(entity) || entity.isAssignableFrom(type)) {
                return true;
            }
        }
        return false;
    }
}
