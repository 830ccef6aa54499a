package dev.filterable.jpa.internal.context;

import dev.filterable.jpa.internal.mapping.Table;
import java.util.List;
import java.util.stream.Stream;

/** The application's conditions on which rows exist for a caller. It is immutable. */
public record Visibility(List<Rule<?>> rules) {
    public static final Visibility ALL = new Visibility(List.of());

    /** A condition on the rows of a type and of its subtypes. */
    public record Rule<T>(Class<T> type, CustomCondition<T> condition) {}

    public Visibility and(Rule<?> rule) {
        return new Visibility(Stream.concat(rules.stream(), Stream.of(rule)).toList());
    }

    /** Tells whether some rows of a table may be hidden, which includes the rows of its subclasses. */
    boolean restricts(Table table) {
        return !rules.isEmpty()
                && table.withSubclasses().stream()
                        .anyMatch(each -> rules.stream().anyMatch(rule -> each.isA(rule.type())));
    }
}
