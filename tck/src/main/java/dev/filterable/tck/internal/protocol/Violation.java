package dev.filterable.tck.internal.protocol;

import dev.filterable.tck.internal.rules.Fault;
import java.util.List;
import java.util.Optional;

/** A fault, and the rule that it breaks. */
public record Violation(String rule, Fault fault) {
    public static Optional<Violation> of(String rule, Answer answer, String summary) {
        return Optional.of(new Violation(rule, Fault.of(answer.request(), summary)));
    }

    /** Blames the rows that an answer lists more than once, if there are any. */
    public static Optional<Violation> repeats(String rule, Answer answer, List<String> repeated) {
        if (repeated.isEmpty()) {
            return Optional.empty();
        }
        String summary = "Rows are listed more than once: " + repeated.size() + " of them.";
        return Optional.of(
                new Violation(rule, new Fault(answer.request(), summary, List.of(), repeated, Fault.Weight.ALWAYS)));
    }
}
