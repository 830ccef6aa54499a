package dev.filterable.tck.internal.explore;

import dev.filterable.tck.internal.model.Row;
import dev.filterable.tck.internal.protocol.Answer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

    /** Whether both list the same rows in the same order, whatever their values. */
    public boolean samePlacesAs(Snapshot other) {
        return Objects.equals(answer.total(), other.answer.total())
                && List.copyOf(rows.keySet()).equals(List.copyOf(other.rows.keySet()));
    }

    /** The members in which a row differs. There are none if either snapshot lacks the row. */
    public Set<String> changedMembers(Snapshot other, String key) {
        Row mine = rows.get(key);
        Row theirs = other.rows.get(key);
        if (mine == null || theirs == null || holdsSame(other, key)) {
            return Set.of();
        }
        return Stream.concat(mine.json().propertyStream(), theirs.json().propertyStream())
                .map(Map.Entry::getKey)
                .filter(member -> !mine.json().path(member).equals(theirs.json().path(member)))
                .collect(Collectors.toSet());
    }

    /** Whether the row is in both snapshots, unchanged. */
    public boolean holdsSame(Snapshot other, String key) {
        Row mine = rows.get(key);
        Row theirs = other.rows.get(key);
        return mine != null && theirs != null && (mine == theirs || mine.json().equals(theirs.json()));
    }
}
