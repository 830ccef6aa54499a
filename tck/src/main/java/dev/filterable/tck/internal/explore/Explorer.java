package dev.filterable.tck.internal.explore;

import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.probe.Hazard;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import dev.filterable.tck.internal.probe.Refusal;
import dev.filterable.tck.internal.probe.RowFetcher;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds out what one collection offers beyond what its plain list shows. An instance serves one run, which calls its
 * methods in the order in which they stand here.
 */
public interface Explorer {
    /** How to read the rows with the related rows that they name. This is all that release 0.1.0 read. */
    RowSource namedRows();

    /** How to read the rows with every related row that can be reached. */
    default RowSource allRows() {
        return namedRows();
    }

    /** A probe for every row, whose parameters make the server show little more than each row's key. */
    default Optional<Probe> keysOnly() {
        return Optional.empty();
    }

    /** The filters that the server has for the members of the rows, where they differ from the grammar's names. */
    default List<Field> filters(Sample members, List<Field> named, RowFetcher fetcher) {
        return named;
    }

    /** The types that the server states for its members. They are hints, which never overrule an experiment. */
    default Map<String, Type> statedTypes() {
        return Map.of();
    }

    /** The sort keys that the server says it offers. */
    default Set<String> statedSortKeys() {
        return Set.of();
    }

    /** Probes for the mistakes that this dialect invites, and for the filters that no member shows. */
    default List<Probe> laws(ProbeContext context, RowFetcher fetcher) {
        return List.of();
    }

    /** Requests that must be refused, which only exploring could suggest. */
    default List<Refusal> refusals(ProbeContext context) {
        return List.of();
    }

    /** Malformed requests that only this dialect can spell. */
    default List<Hazard> hazards(ProbeContext context) {
        return List.of();
    }
}
