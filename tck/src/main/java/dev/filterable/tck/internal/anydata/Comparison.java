package dev.filterable.tck.internal.anydata;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.explore.Snapshot;
import dev.filterable.tck.internal.model.Row;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Truth;
import dev.filterable.tck.internal.probe.Order;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.protocol.Answer;
import dev.filterable.tck.internal.protocol.ListingFaults;
import dev.filterable.tck.internal.protocol.Protocol;
import dev.filterable.tck.internal.protocol.Violation;
import dev.filterable.tck.internal.rules.Fault;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Compares one answer with the rows as they were before it and after it. A value that changed is excused. */
final class Comparison {
    /** How many known rows must come in their usual order before that order is trusted. */
    private static final int ENOUGH_IN_ORDER = 10;

    static final String IGNORED = "The filter is ignored: every row comes back.";

    private final Probe probe;
    private final RowPredicate test;
    private final KnownRows knownRows;
    private final Snapshot after;
    private final DataDrift drift;
    private final boolean rowsMoved;
    private final Map<String, Truth> truths = new LinkedHashMap<>();

    Comparison(RowPredicate test, DataDrift drift) {
        this.test = test;
        this.drift = drift;
        probe = drift.probe();
        knownRows = drift.knownRows();
        after = drift.after();
        rowsMoved = drift.movesRows();
        drift.before().rows().keySet().forEach(key -> truths.put(key, Truth.MAYBE));
        after.rows().forEach((key, row) -> truths.put(key, drift.truth(row, test)));
    }

    private long count(Truth truth) {
        return truths.values().stream().filter(truth::equals).count();
    }

    /** Whether the number of matches is known for certain, and is above {@code rows}. */
    boolean expectsExactlyMoreThan(int rows) {
        return after.complete() && count(Truth.MAYBE) == 0 && count(Truth.YES) > rows;
    }

    /** Whether the total alone shows that the pages not yet read hide a fault. */
    boolean totalIsOff(Answer answer) {
        Long total = answer.total();
        if (total == null) {
            return after.complete();
        }
        return total < count(Truth.YES) || (after.complete() && total > truths.size() - count(Truth.NO));
    }

    /** Whether a server that made the probe's mistake would have been caught. */
    boolean couldHaveFailed(Answer answer) {
        if (isShifted(answer) && !drift.anyChangeExcuses()) {
            return false;
        }
        Order order = probe.order();
        if (order != null) {
            return !order.firstBreach(after.list()).isEmpty() || probe.advice();
        }
        return after.rows().values().stream().anyMatch(row -> {
            Truth truth = truths.getOrDefault(row.key(), Truth.MAYBE);
            return truth != Truth.MAYBE && probe.rival().on(row) == truth.not();
        });
    }

    /** Rows that come, go or move shift the pages under the reader. */
    private boolean isShifted(Answer answer) {
        return rowsMoved && answer.pages().size() > 1;
    }

    Optional<Violation> violation(Answer answer, Protocol protocol) {
        boolean shifted = isShifted(answer);
        Optional<Violation> listing = shifted
                ? Optional.empty()
                : ListingFaults.fault(answer, knownRows.source().key(), probe.rule(), protocol);
        boolean pagingAtFault = listing.isPresent()
                && (!listing.get().rule().equals(protocol.totalRule())
                        || answer.brokenLink() != null
                        || !totalIsOff(answer));
        List<String> missing = shifted || pagingAtFault ? List.of() : missing(answer);
        return wrongRows(answer, missing, surplus(answer))
                .or(() -> listing.map(found -> JoinRepeats.mayAffect(probe, protocol)
                        ? JoinRepeats.explain(found, answer, knownRows.source().key(), protocol)
                        : found))
                .or(() -> shifted ? Optional.empty() : wrongOrder(answer));
    }

    private List<String> surplus(Answer answer) {
        List<String> surplus = new ArrayList<>();
        for (JsonNode json : answer.rows()) {
            String key = json.path(knownRows.source().key()).asText();
            Truth known = truths.get(key);
            if (known != null && known != Truth.NO) {
                continue;
            }
            // The row as this very answer shows it has the last word: it may have changed a moment ago.
            Row shown = knownRows.source().row(json, false);
            Truth own = probe.isLaw() ? Truth.MAYBE : test.on(shown);
            boolean outsideSlice = !knownRows.bound().isEmpty() && after.complete() && !knownRows.isChanging();
            if (known == null ? own == Truth.NO || outsideSlice : own != Truth.YES) {
                surplus.add(after.rows().getOrDefault(key, shown).describe(probe.fields()));
            }
        }
        return surplus;
    }

    private List<String> missing(Answer answer) {
        List<String> listed = answer.keys(knownRows.source().key());
        Set<String> found = new HashSet<>(listed);
        List<Row> due = answer.exhaustive() ? after.list() : rowsPassedOver(listed);
        return due.stream()
                .filter(row -> truths.get(row.key()) == Truth.YES && !found.contains(row.key()))
                .map(row -> row.describe(probe.fields()))
                .toList();
    }

    /** When the first pages keep the default order, the known rows before the last one listed have had their turn. */
    private List<Row> rowsPassedOver(List<String> listed) {
        List<String> known = listed.stream().filter(after.rows()::containsKey).toList();
        Set<String> found = new HashSet<>(known);
        List<String> usual = List.copyOf(after.rows().keySet());
        boolean inUsualOrder = probe.order() == null
                && !knownRows.isChanging()
                && known.size() >= ENOUGH_IN_ORDER
                && usual.stream().filter(found::contains).toList().equals(known);
        return inUsualOrder ? after.list().subList(0, usual.indexOf(known.get(known.size() - 1))) : List.of();
    }

    private Optional<Violation> wrongRows(Answer answer, List<String> missing, List<String> surplus) {
        if (missing.isEmpty() && surplus.isEmpty()) {
            return Optional.empty();
        }
        String summary = missing.isEmpty() && listsEverything(answer)
                ? IGNORED
                : "Wrong rows: " + missing.size() + " missing, " + surplus.size() + " surplus.";
        if (probe.isLaw()) {
            summary += " This contradicts the server's own answers to related requests.";
        }
        Fault fault = new Fault(
                answer.request(),
                summary,
                missing,
                surplus,
                probe.isFirm() ? Fault.Weight.ALWAYS : Fault.Weight.REQUIRED);
        return Optional.of(new Violation(probe.rule(), fault.adviceIf(probe.advice())));
    }

    boolean listsEverything(Answer answer) {
        return answer.exhaustive()
                ? new HashSet<>(answer.keys(knownRows.source().key()))
                        .containsAll(after.rows().keySet())
                : answer.total() != null && answer.total().equals(after.answer().total());
    }

    private Optional<Violation> wrongOrder(Answer answer) {
        Order order = probe.order();
        if (order == null || answer.rows().isEmpty()) {
            return Optional.empty();
        }
        List<Row> rows = answer.rows().stream()
                .map(json -> knownRows.source().row(json, false))
                .filter(row -> !truths.containsKey(row.key()) || drift.isSteady(row.key()))
                .map(row -> after.rows().getOrDefault(row.key(), row))
                .toList();
        List<Row> breach = order.firstBreach(rows);
        if (breach.isEmpty() && !answer.exhaustive() && !rows.isEmpty() && !rowsMoved) {
            Row last = rows.get(rows.size() - 1);
            Set<String> listed = new HashSet<>(answer.keys(knownRows.source().key()));
            breach = after.rows().values().stream()
                    .filter(row -> !listed.contains(row.key()) && drift.isSteady(row.key()) && order.isAfter(last, row))
                    .findFirst()
                    .map(row -> List.of(last, row))
                    .orElse(List.of());
        }
        if (breach.isEmpty()) {
            return Optional.empty();
        }
        String summary = "Wrong order: row " + breach.get(0).describe(probe.fields()) + " comes before row "
                + breach.get(1).describe(probe.fields()) + ".";
        return Optional.of(
                new Violation(probe.rule(), Fault.of(answer.request(), summary).adviceIf(probe.advice())));
    }
}
