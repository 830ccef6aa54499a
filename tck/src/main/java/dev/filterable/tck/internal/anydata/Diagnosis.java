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
import dev.filterable.tck.internal.protocol.Blame;
import dev.filterable.tck.internal.protocol.BudgetSpentException;
import dev.filterable.tck.internal.protocol.Listing;
import dev.filterable.tck.internal.rules.Fault;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Words a confirmed fault so that it points at its cause. */
final class Diagnosis {
    private Diagnosis() {}

    static Blame of(Subject subject, Trial.Result failure) {
        Blame blame = Objects.requireNonNull(failure.blame());
        Answer answer = Objects.requireNonNull(failure.answer());
        Probe probe = failure.probe();
        Fault fault = blame.fault();
        if (isAcrossPages(blame)) {
            fault = withLostRows(subject, probe, answer, fault);
        } else if (fault.summary().startsWith(Comparison.IGNORED) && takesEffect(subject, probe)) {
            fault = fault.saying(
                    "Wrong rows: every row comes back, and " + fault.surplus().size() + " should not.");
        }
        return new Blame(blame.rule(), fault.about(probe.topic()));
    }

    static boolean isAcrossPages(Blame blame) {
        return Listing.PAGES_LOSE_ROWS.equals(blame.fault().topic().cause());
    }

    private static Fault withLostRows(Subject subject, Probe probe, Answer answer, Fault fault) {
        Snapshot snapshot =
                subject.scope(probe.params(), probe.narrowable()).universe().snapshot();
        Set<String> listed = new HashSet<>(answer.keys(subject.key()));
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
            summary += " Rows that tie on " + Gaps.listed(probe.fields()) + " change places from page to page. Add '"
                    + subject.key() + "' as the last sort key, to break the ties.";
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
    private static boolean takesEffect(Subject subject, Probe probe) {
        Term term = probe.term();
        if (subject.isFirstRevision() || term == null || !term.field().type().isText() || term.op() == Op.NULL) {
            return false;
        }
        Term nonsense = new Term(term.field(), term.op(), List.of(Literal.madeUp(Literal.NONSENSE)), false);
        try {
            return !term.negated()
                    && subject.grammar()
                            .probe(nonsense)
                            .map(other -> subject.glance(other.rule(), other.topic(), other.params()))
                            .filter(answer -> answer.listed() && answer.rows().isEmpty())
                            .isPresent();
        } catch (BudgetSpentException cannotTell) {
            return false;
        }
    }
}
