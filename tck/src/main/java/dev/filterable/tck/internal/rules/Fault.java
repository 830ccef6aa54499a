package dev.filterable.tck.internal.rules;

import dev.filterable.tck.internal.http.Reply;
import dev.filterable.tck.internal.http.Request;
import java.util.List;

/** Something wrong with the answer to one request. */
public record Fault(
        Request request, String summary, List<String> missing, List<String> surplus, Weight weight, Topic topic) {

    /** When a fault fails the run. */
    public enum Weight {
        /** Only in a strict run. */
        ADVICE,
        /** The body or the exact 4xx status of a refusal. The {@link Scorecard} makes it advice or required. */
        ERROR_FORM,
        /** Unless its whole rule is advice. */
        REQUIRED,
        /** Whatever the rule: no reading of any manual allows a broken law, a wrong total or a row listed twice. */
        ALWAYS,
        /** Whatever the rule, and without a second look: changing data excuses no crash. */
        CRASH
    }

    public Fault(Request request, String summary, List<String> missing, List<String> surplus, Weight weight) {
        this(request, summary, missing, surplus, weight, Topic.NONE);
    }

    public static Fault of(Request request, String summary) {
        return new Fault(request, summary, List.of(), List.of(), Weight.REQUIRED);
    }

    public static Fault crash(Request request, Reply reply) {
        return of(request, "The server failed with " + reply.describe()).weighing(Weight.CRASH);
    }

    public Fault weighing(Weight other) {
        return new Fault(request, summary, missing, surplus, other, topic);
    }

    public Fault adviceIf(boolean advice) {
        return advice && (weight == Weight.REQUIRED || weight == Weight.ERROR_FORM) ? weighing(Weight.ADVICE) : this;
    }

    public Fault saying(String otherSummary) {
        return new Fault(request, otherSummary, missing, surplus, weight, topic);
    }

    /** A cause that the fault already names is kept. */
    public Fault about(Topic other) {
        String cause = topic.cause();
        return new Fault(request, summary, missing, surplus, weight, cause == null ? other : other.causedBy(cause));
    }

    public Fault causedBy(String title) {
        return new Fault(request, summary, missing, surplus, weight, topic.causedBy(title));
    }

    boolean isAdvice() {
        return weight == Weight.ADVICE;
    }
}
