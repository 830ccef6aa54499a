package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.Term;
import dev.filterable.tck.internal.rules.Fault;
import dev.filterable.tck.internal.rules.Topic;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Tells the checks that would only show a known fault again. Confirming and shrinking a fault takes many requests, so
 * one bad field could otherwise use up the budget of all the others.
 */
final class RepeatedFailures {
    private static final int MOST_FAILURES_OF_A_FILTER = 4;
    private static final int MOST_FAILURES_OF_A_KIND = 3;

    private final Set<Topic> failedCells = new HashSet<>();
    private final Map<String, Integer> byFilter = new HashMap<>();
    private final Map<List<Object>, Integer> byKind = new HashMap<>();

    boolean isRepeat(Probe probe) {
        Topic topic = probe.topic();
        return (probe.term() != null && failedCells.contains(topic))
                || byFilter.getOrDefault(topic.filter(), 0) >= MOST_FAILURES_OF_A_FILTER
                || byKind.getOrDefault(kindOf(probe), 0) >= MOST_FAILURES_OF_A_KIND;
    }

    void failed(Probe probe, Fault fault) {
        byKind.merge(kindOf(probe), 1, Integer::sum);
        String filter = probe.topic().filter();
        if (filter != null
                && fault.weight() != Fault.Weight.ADVICE
                && fault.topic().cause() == null) {
            failedCells.add(probe.topic());
            byFilter.merge(filter, 1, Integer::sum);
        }
    }

    /** One operator under one rule, on fields of one type. Advice must not use up the turns of a required check. */
    private static List<Object> kindOf(Probe probe) {
        Term term = probe.term();
        return List.of(
                probe.rule(),
                probe.topic().operator(),
                String.valueOf(probe.topic().cause()),
                term == null ? "" : term.field().type(),
                probe.advice());
    }
}
