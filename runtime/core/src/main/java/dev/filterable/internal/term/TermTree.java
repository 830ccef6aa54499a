package dev.filterable.internal.term;

import dev.filterable.Alternatives;
import dev.filterable.Filter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Terms joined by AND and OR, before it is decided which of them share related rows. */
public sealed interface TermTree permits Term, TermTree.Junction {
    /** Returns the filter in which no two terms share a related row. */
    Filter<Object> alone();

    /** Returns the answer for a related row that does not exist. */
    boolean onMissingRow();

    /** Visits each term. */
    void forEachTerm(Consumer<Term> action);

    static TermTree allOf(List<? extends TermTree> parts) {
        return joined(true, parts);
    }

    static TermTree anyOf(List<? extends TermTree> parts) {
        return joined(false, parts);
    }

    private static TermTree joined(boolean all, List<? extends TermTree> parts) {
        List<TermTree> flat = new ArrayList<>(parts.size());
        for (TermTree part : parts) {
            if (part instanceof Junction junction && junction.all() == all) {
                flat.addAll(junction.parts());
            } else {
                flat.add(part);
            }
        }
        return switch (flat.size()) {
            case 0 -> Term.of(List.of(), all ? Filter.always() : Filter.never());
            case 1 -> flat.get(0);
            default -> new Junction(all, flat);
        };
    }

    /**
     * Two or more parts, none of which is a junction of the same kind.
     *
     * @param all true for AND, and false for OR
     */
    record Junction(boolean all, List<TermTree> parts) implements TermTree {
        @Override
        public Filter<Object> alone() {
            List<Filter<Object>> filters = new ArrayList<>(parts.size());
            parts.forEach(part -> filters.add(part.alone()));
            return all ? Filter.allOf(filters) : Alternatives.anyOf(filters);
        }

        @Override
        public boolean onMissingRow() {
            return all
                    ? parts.stream().allMatch(TermTree::onMissingRow)
                    : parts.stream().anyMatch(TermTree::onMissingRow);
        }

        @Override
        public void forEachTerm(Consumer<Term> action) {
            parts.forEach(part -> part.forEachTerm(action));
        }
    }
}
