package dev.filterable.tck.internal.rules;

import dev.filterable.tck.internal.http.Reply;
import dev.filterable.tck.internal.http.Request;
import java.util.List;

/** Something wrong with the answer to one request. */
public record Fault(Request request, String summary, List<String> missing, List<String> surplus, Weight weight) {
    /** When a fault fails the run. */
    public enum Weight {
        /** Only in a strict run. */
        ADVICE,
        /** Unless its whole rule is advice. */
        REQUIRED,
        /** Whatever the rule: no reading of any manual allows a wrong total or a row listed twice. */
        ALWAYS,
        /** Whatever the rule, and without a second look: changing data excuses no crash. */
        CRASH
    }

    public static Fault of(Request request, String summary) {
        return new Fault(request, summary, List.of(), List.of(), Weight.REQUIRED);
    }

    public static Fault crash(Request request, Reply reply) {
        return of(request, "The server failed with " + reply.describe()).weighing(Weight.CRASH);
    }

    public Fault weighing(Weight other) {
        return new Fault(request, summary, missing, surplus, other);
    }

    public Fault adviceIf(boolean advice) {
        return advice && weight == Weight.REQUIRED ? weighing(Weight.ADVICE) : this;
    }
}
