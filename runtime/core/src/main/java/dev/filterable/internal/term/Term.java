package dev.filterable.internal.term;

import dev.filterable.Filter;
import dev.filterable.Relation;
import dev.filterable.ToMany;
import dev.filterable.ToOne;
import java.util.List;
import java.util.function.Consumer;

/**
 * A test at the end of a path. Most dialects treat a missing related row as a row of nulls, so a term says what it
 * gives there too.
 *
 * @param path the relations that lead to the row under test
 * @param onRow the test of that row, if there is one
 * @param onMissingRow the answer if there is none
 */
public record Term(List<Relation<Object, Object>> path, Filter<Object> onRow, boolean onMissingRow)
        implements TermTree {
    /** Returns the term that fails where there is no row. */
    public static Term of(List<Relation<Object, Object>> path, Filter<Object> onRow) {
        return new Term(path, onRow, false);
    }

    /** Returns the opposite test of the same row, which through a to-many relation is not the term's complement. */
    public Term opposite() {
        return new Term(path, onRow.not(), !onMissingRow);
    }

    @Override
    public void forEachTerm(Consumer<Term> action) {
        action.accept(this);
    }

    @Override
    public Filter<Object> alone() {
        return from(0);
    }

    /** Returns the term as a filter of the rows that the first {@code depth} relations lead to. */
    public Filter<Object> from(int depth) {
        Filter<Object> filter = onRow;
        for (int i = path.size() - 1; i >= depth; i--) {
            filter = through(path.get(i), filter, onMissingRow);
        }
        return filter;
    }

    /** Returns the index of the first to-many relation at or after {@code depth}, or -1. */
    public int firstToMany(int depth) {
        for (int i = depth; i < path.size(); i++) {
            if (path.get(i) instanceof ToMany) {
                return i;
            }
        }
        return -1;
    }

    /** Keeps the rows of which some related row passes the test, and gives the other answer where there is none. */
    public static Filter<Object> through(
            Relation<Object, Object> relation, Filter<Object> onRow, boolean onMissingRow) {
        if (!onMissingRow) {
            return Filter.any(relation, onRow);
        }
        if (relation instanceof ToOne || onRow instanceof Filter.Constant) {
            return Filter.any(relation, onRow.not()).not();
        }
        return Filter.any(relation, onRow)
                .or(Filter.any(relation, Filter.always()).not());
    }
}
