package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.explore.Snapshot;
import dev.filterable.tck.internal.model.Row;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Truth;
import dev.filterable.tck.internal.probe.Probe;
import java.util.Set;

/**
 * How the data changed around one answer, as far as that matters to its probe.
 *
 * @param anyChangeExcuses whether to count a change to any member, as release 0.1.0 did
 */
record DataDrift(Probe probe, KnownRows knownRows, Snapshot before, Snapshot after, boolean anyChangeExcuses) {

    /** Whether the row is in both readings, and the probe can rely on what it shows. */
    boolean isSteady(String key) {
        if (anyChangeExcuses) {
            return before.holdsSame(after, key);
        }
        return before.rows().containsKey(key)
                && after.rows().containsKey(key)
                && !matters(before.changedMembers(after, key))
                && !mayReadAClock(knownRows.changedMembers(key));
    }

    /** A number or a time that has ever changed may be a running clock, which is often not what filters see. */
    private boolean mayReadAClock(Set<String> members) {
        boolean onlyOtherTypes = !probe.fields().isEmpty()
                && probe.fields().stream()
                        .noneMatch(
                                field -> field.type().isNumber() || field.type().isTime());
        return !onlyOtherTypes && matters(members);
    }

    /** Whether the row belongs in the answer. */
    Truth truth(Row row, RowPredicate test) {
        if (isSteady(row.key())) {
            return test.on(row);
        }
        Row earlier = before.rows().get(row.key());
        return earlier == null || probe.isLaw() || !anyChangeExcuses
                ? Truth.MAYBE
                : test.on(row).agree(test.on(earlier));
    }

    /** Whether rows may have come, gone or moved while the answer's pages were read. */
    boolean movesRows() {
        if (before.sameDataAs(after)) {
            return false;
        }
        return anyChangeExcuses
                || !before.samePlacesAs(after)
                || after.rows().keySet().stream().anyMatch(key -> matters(before.changedMembers(after, key)));
    }

    private boolean matters(Set<String> members) {
        if (probe.isLaw() && probe.fields().isEmpty()) {
            return !members.isEmpty();
        }
        return probe.fields().stream()
                .anyMatch(field -> members.contains(field.path().get(0)));
    }
}
