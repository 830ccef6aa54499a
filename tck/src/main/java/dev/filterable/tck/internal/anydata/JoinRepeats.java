package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.protocol.Answer;
import dev.filterable.tck.internal.protocol.BudgetSpentException;
import dev.filterable.tck.internal.protocol.Protocol;
import dev.filterable.tck.internal.protocol.Violation;
import dev.filterable.tck.internal.rules.Fault;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Recognises a server that lists or counts a row once for each related row that matches, as a SQL join does. In a
 * dialect that has a rule for this, such faults belong to it, and not to the rules of paging or of the operator.
 */
final class JoinRepeats {
    private static final String CAUSE = "A filter through a to-many relation lists or counts a row more than once";

    private JoinRepeats() {}

    static boolean mayAffect(Probe probe, Protocol protocol) {
        return protocol.distinctRule().isPresent() && probe.crossesToMany();
    }

    /** Gives a repeated row or a total that is too high to the dialect's rule for them. */
    static Violation explain(Violation violation, Answer answer, String key, Protocol protocol) {
        List<String> repeated = answer.repeatedKeys(key);
        long different = answer.keys(key).stream().distinct().count();
        long total = Objects.requireNonNullElse(answer.total(), 0L);
        if (!repeated.isEmpty()) {
            String summary = "The pages hold " + answer.rows().size() + " rows, but only " + different
                    + " different. The total is " + total + ".";
            return violation(new Fault(answer.request(), summary, List.of(), repeated, Fault.Weight.ALWAYS), protocol);
        }
        return answer.exhaustive() && total > different ? violation(violation.fault(), protocol) : violation;
    }

    /**
     * Hibernate merges the repeats within a page, and Spring Data takes the short page that is left for the last one.
     * Rows are then missing from an answer that looks whole, and only the total of a smaller page shows why.
     */
    static Optional<Violation> cutShort(TargetCollection target, ProbeAttempt.Result failure, Fault fault) {
        Probe probe = failure.probe();
        Protocol protocol = target.endpoint().client().protocol();
        if (!mayAffect(probe, protocol) || fault.missing().isEmpty()) {
            return Optional.empty();
        }
        Answer answer = Objects.requireNonNull(failure.answer());
        long pageSize = protocol.pageSize(answer.body()).orElse((long) TargetCollection.PAGE_SIZE);
        try {
            List<Param> filter =
                    target.scope(probe.params(), probe.narrowable()).params();
            Long joinedRows = target.endpoint().read(filter, 1, 1).total();
            if (joinedRows == null || joinedRows <= pageSize || joinedRows.equals(answer.total())) {
                return Optional.empty();
            }
            String summary = fault.summary() + " The total is " + answer.total() + " here, and " + joinedRows
                    + " with a page size of 1.";
            return Optional.of(violation(fault.saying(summary), protocol));
        } catch (BudgetSpentException cannotTell) {
            return Optional.empty();
        }
    }

    private static Violation violation(Fault fault, Protocol protocol) {
        return new Violation(protocol.distinctRule().orElseThrow(), fault.causedBy(CAUSE));
    }
}
