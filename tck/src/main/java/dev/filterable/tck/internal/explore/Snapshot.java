package dev.filterable.tck.internal.explore;

import dev.filterable.tck.internal.model.Row;
import dev.filterable.tck.internal.protocol.Answer;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The rows at one time. It is complete if they are all the rows under test. */
public record Snapshot(Map<String, Row> rows, boolean complete, Answer answer) {
    public List<Row> list() {
        return List.copyOf(rows.values());
    }

    public boolean sameDataAs(Snapshot other) {
        return Objects.equals(answer.total(), other.answer.total())
                && rows.keySet().equals(other.rows.keySet())
                && rows.keySet().stream().allMatch(key -> holdsSame(other, key));
    }

    /** Whether the row is in both snapshots, unchanged. */
    public boolean holdsSame(Snapshot other, String key) {
        Row mine = rows.get(key);
        Row theirs = other.rows.get(key);
        return mine != null && theirs != null && (mine == theirs || mine.json().equals(theirs.json()));
    }
}
