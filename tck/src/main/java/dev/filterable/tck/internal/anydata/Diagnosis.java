package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.explore.Snapshot;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Row;
import dev.filterable.tck.internal.model.Truth;
import dev.filterable.tck.internal.probe.Literal;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.Term;
import dev.filterable.tck.internal.protocol.Answer;
import dev.filterable.tck.internal.protocol.BudgetSpentException;
import dev.filterable.tck.internal.protocol.ListingFaults;
import dev.filterable.tck.internal.protocol.Violation;
import dev.filterable.tck.internal.rules.Fault;
import dev.filterable.tck.internal.rules.Topic;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Words a confirmed fault so that it points at its cause. */
final class Diagnosis {
    private Diagnosis() {}

    static Violation of(TargetCollection target, ProbeAttempt.Result failure) {
        Violation violation = Objects.requireNonNull(failure.violation());
        Answer answer = Objects.requireNonNull(failure.answer());
        Probe probe = failure.probe();
        Fault fault = violation.fault();
        if (isAcrossPages(violation)) {
            fault = withLostRows(target, probe, answer, fault);
        } else if (fault.summary().startsWith(Comparison.IGNORED) && takesEffect(target, probe)) {
            fault = fault.saying(
                    "Wrong rows: every row comes back, and " + fault.surplus().size() + " should not.");
        }
        Topic topic = fault.weight() == Fault.Weight.CRASH ? probe.topicOfACrash() : probe.topic();
        Violation worded = new Violation(violation.rule(), fault.about(topic));
        return JoinRepeats.cutShort(target, failure, worded.fault()).orElse(worded);
    }

    static boolean isAcrossPages(Violation violation) {
        return ListingFaults.PAGES_LOSE_ROWS.equals(violation.fault().topic().cause());
    }

    private static Fault withLostRows(TargetCollection target, Probe probe, Answer answer, Fault fault) {
        Snapshot snapshot =
                target.scope(probe.params(), probe.narrowable()).knownRows().snapshot();
        Set<String> listed = new HashSet<>(answer.keys(target.key()));
        List<String> lost = snapshot.list().stream()
                .filter(row -> answer.exhaustive() && probe.test().on(row) == Truth.YES && !listed.contains(row.key()))
                .map(row -> row.describe(probe.fields()))
                .toList();
        List<Row> repeated = fault.surplus().stream()
                .flatMap(key -> Stream.ofNullable(snapshot.rows().get(key)))
                .toList();
        String summary =
                fault.summary() + (lost.isEmpty() ? "" : " The missing rows (" + lost.size() + ") are on no page.");
        if (probe.order() != null && repeated.stream().anyMatch(row -> ties(row, snapshot, probe.fields()))) {
            summary += " Rows that tie on " + UnreachedRules.listed(probe.fields())
                    + " change places from page to page. Add '" + target.key()
                    + "' as the last sort key, to break the ties.";
        }
        List<String> surplus = repeated.isEmpty()
                ? fault.surplus()
                : repeated.stream().map(row -> row.describe(probe.fields())).toList();
        return new Fault(fault.request(), summary, lost, surplus, fault.weight(), fault.topic());
    }

    private static boolean ties(Row row, Snapshot snapshot, List<Field> keys) {
        return snapshot.list().stream()
                .filter(other -> !other.key().equals(row.key()))
                .anyMatch(
                        other -> keys.stream().allMatch(key -> other.cells(key).equals(row.cells(key))));
    }

    /** A filter that lists every row for one text is not ignored if it lists none for nonsense. */
    private static boolean takesEffect(TargetCollection target, Probe probe) {
        Term term = probe.term();
        if (target.isFirstRevision() || term == null || !term.field().type().isText() || term.op() == Op.NULL) {
            return false;
        }
        Term nonsense = new Term(term.field(), term.op(), List.of(Literal.madeUp(Literal.NONSENSE)), false);
        try {
            return !term.negated()
                    && target.grammar()
                            .probe(nonsense)
                            .map(other -> target.glance(other.rule(), other.topic(), other.params()))
                            .filter(answer -> answer.listed() && answer.rows().isEmpty())
                            .isPresent();
        } catch (BudgetSpentException cannotTell) {
            return false;
        }
    }
}
