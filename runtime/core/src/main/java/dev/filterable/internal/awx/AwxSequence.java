package dev.filterable.internal.awx;

import dev.filterable.Relation;
import dev.filterable.internal.parse.Parameter;
import dev.filterable.internal.parse.Refusal;
import dev.filterable.internal.write.Attempt;
import dev.filterable.internal.write.Chain;
import dev.filterable.internal.write.Check;
import dev.filterable.internal.write.Node;
import dev.filterable.internal.write.Some;
import dev.filterable.internal.write.Unsaid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * Gives terms their order and their prefixes. A negation through a to-many relation speaks of the shared row just when
 * an unchained term that is not negated comes before it.
 */
final class AwxSequence {

    /** A term, and whether it speaks of the shared row of its to-many relation. */
    record Entry(AwxSpelling term, boolean shares) {
        boolean isOn(List<Relation<Object, Object>> path) {
            return term.sharedPath().equals(path);
        }

        boolean isBound() {
            return shares && term.negated();
        }

        boolean binds() {
            return shares && !term.negated();
        }

        /** Tells whether it is a negation that an earlier term would bind against its meaning. */
        boolean mustStayUnbound() {
            return !shares
                    && term.negated()
                    && !term.asksForNull()
                    && !term.sharedPath().isEmpty();
        }
    }

    private final Attempt attempt;
    private final List<Entry> required = new ArrayList<>();
    private final List<Entry> group = new ArrayList<>();

    AwxSequence(Attempt attempt) {
        this.attempt = attempt;
    }

    void require(List<Entry> entries) {
        required.addAll(entries);
    }

    /** Makes sure that something binds the negations among the required terms about a shared row. */
    void finishRow(Some some) {
        List<Relation<Object, Object>> path = some.path();
        if (has(required, path, Entry::isBound) && !has(required, path, Entry::binds)) {
            if (!some.inner().not().holdsWithout(path)) {
                throw new Unsaid(some, "A negation speaks of a shared row only after a test that is not negated.");
            }
            required.add(binding(Check.present(path), some));
        }
    }

    boolean hasGroup() {
        return !group.isEmpty();
    }

    void setGroup(List<Entry> alternatives, Node part) {
        group.addAll(alternatives);
        for (Entry entry : alternatives) {
            List<Relation<Object, Object>> path = entry.term().sharedPath();
            if (entry.mustStayUnbound() && (has(required, path, Entry::binds) || has(group, path, Entry::isBound))) {
                throw new Unsaid(part, "Beside tests of a shared row, an or__not__ term would speak of that row too.");
            } else if (entry.isBound() && !has(required, path, Entry::binds) && !has(group, path, Entry::binds)) {
                // The negation holds on an empty relation anyway, so this alternative adds no row.
                group.add(binding(Check.present(path).not(), part));
            }
        }
    }

    private Entry binding(Check onRow, Node part) {
        try {
            return new Entry(AwxSpelling.of(Chain.of(onRow), attempt), true);
        } catch (Refusal refusal) {
            throw new Unsaid(part, String.valueOf(refusal.getMessage()));
        }
    }

    List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>();
        for (Entry entry : ordered(required)) {
            AwxKey.Prefix prefix = mustBeChained(entry) ? AwxKey.Prefix.CHAIN : AwxKey.Prefix.NONE;
            parameters.add(entry.term().parameter(prefix, attempt));
        }
        ordered(group).forEach(entry -> parameters.add(entry.term().parameter(AwxKey.Prefix.OR, attempt)));
        return parameters;
    }

    /** Puts each negation through a to-many relation first if it stands alone, and last if it is bound. */
    private List<Entry> ordered(List<Entry> entries) {
        List<Entry> ordered = new ArrayList<>(entries);
        ordered.sort(Comparator.comparingInt(entry -> {
            boolean first = entry.mustStayUnbound() && has(group, entry.term().sharedPath(), Entry::binds);
            return entry.isBound() ? 1 : first ? -1 : 0;
        }));
        return ordered;
    }

    private boolean mustBeChained(Entry entry) {
        List<Relation<Object, Object>> path = entry.term().sharedPath();
        if (path.isEmpty() || entry.shares()) {
            return false;
        } else if (entry.term().negated()) {
            return has(required, path, other -> !other.term().negated());
        }
        return has(group, path, other -> true)
                || has(
                        required,
                        path,
                        other -> !other.equals(entry) && !other.term().negated());
    }

    private static boolean has(List<Entry> entries, List<Relation<Object, Object>> path, Predicate<Entry> test) {
        return entries.stream().anyMatch(entry -> test.test(entry) && entry.isOn(path));
    }
}
