package dev.filterable.jpa;

import dev.filterable.jpa.internal.mapping.Table;
import java.util.List;
import java.util.stream.Stream;

/** The application's conditions on which rows exist for a caller. It is immutable. */
record Visibility(List<Rule<?>> rules) {
    static final Visibility ALL = new Visibility(List.of());

    /** A condition on the rows of a type and of its subtypes. */
    record Rule<T>(Class<T> type, RowCondition<T> condition) {}

    Visibility and(Rule<?> rule) {
        return new Visibility(Stream.concat(rules.stream(), Stream.of(rule)).toList());
    }

    /** Tells whether some rows of a table may be hidden, which includes the rows of its subclasses. */
    boolean restricts(Table table) {
        return !rules.isEmpty()
                && table.withSubclasses().stream()
                        .anyMatch(each -> rules.stream().anyMatch(rule -> each.isA(rule.type())));
    }
}
