package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.explore.RowSource;
import dev.filterable.tck.internal.explore.Snapshot;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.model.Row;
import dev.filterable.tck.internal.protocol.ListingFaults;
import dev.filterable.tck.internal.protocol.Page;
import dev.filterable.tck.internal.protocol.Protocol;
import dev.filterable.tck.internal.protocol.Violation;
import dev.filterable.tck.result.CannotRunException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The rows that answers are compared with: a whole collection, a slice that a filter bounds, or a first few. */
final class KnownRows {
    private final RowSource source;
    private final List<Param> bound;
    private final int mostRows;
    private final Map<String, Set<String>> changedMembers = new HashMap<>();
    private Snapshot snapshot;
    private boolean changing;

    KnownRows(RowSource source, List<Param> bound, int mostRows) {
        this.source = source;
        this.bound = bound;
        this.mostRows = mostRows;
        snapshot = source.read(bound, mostRows);
    }

    RowSource source() {
        return source;
    }

    List<Param> bound() {
        return bound;
    }

    Snapshot snapshot() {
        return snapshot;
    }

    /** Whether two readings have ever differed. */
    boolean isChanging() {
        return changing;
    }

    Snapshot readAgain() {
        Snapshot fresh = source.read(bound, mostRows);
        if (!fresh.answer().listed()) {
            throw new CannotRunException("The collection can no longer be read: "
                    + fresh.answer().reply().describe());
        }
        if (!fresh.sameDataAs(snapshot)) {
            changing = true;
            fresh.rows().keySet().forEach(key -> changedMembers
                    .computeIfAbsent(key, unused -> new HashSet<>())
                    .addAll(snapshot.changedMembers(fresh, key)));
            snapshot = fresh;
        }
        return snapshot;
    }

    /** The members of a row that have ever differed between two readings. */
    Set<String> changedMembers(String key) {
        return changedMembers.getOrDefault(key, Set.of());
    }

    /** What is wrong with the plain list, if it shows in three readings that no change of data explains. */
    Optional<Violation> listingFault(Protocol protocol, boolean anyChangeExcuses) {
        List<Snapshot> readings = new ArrayList<>(List.of(snapshot));
        Optional<Violation> violation = ListingFaults.fault(
                snapshot.answer(), source.key(), protocol.paging().rule(), protocol);
        while (violation.isPresent() && readings.size() < 3) {
            snapshot = source.read(bound, mostRows);
            readings.add(snapshot);
            violation = ListingFaults.fault(
                    snapshot.answer(), source.key(), protocol.paging().rule(), protocol);
        }
        changing = readings.size() > 1 && showChange(readings);
        boolean rowsMoved = readings.stream().anyMatch(reading -> !reading.samePlacesAs(snapshot));
        return changing
                        && (rowsMoved || anyChangeExcuses)
                        && snapshot.answer().pages().size() > 1
                        && snapshot.answer().brokenLink() == null
                ? Optional.empty()
                : violation;
    }

    /** Readings in an unstable order also differ, but agree on the total and on each row, and stay within the total. */
    private static boolean showChange(List<Snapshot> readings) {
        Snapshot first = readings.get(0);
        if (readings.stream().allMatch(first::sameDataAs)) {
            return false;
        }
        long totals = readings.stream()
                .flatMap(reading -> reading.answer().pages().stream())
                .map(Page::total)
                .distinct()
                .count();
        List<Row> rows =
                readings.stream().flatMap(reading -> reading.list().stream()).toList();
        long keys = rows.stream().map(Row::key).distinct().count();
        return totals > 1
                || keys > Objects.requireNonNullElse(first.answer().total(), 0L)
                || rows.stream().map(Row::json).distinct().count() > keys;
    }
}
