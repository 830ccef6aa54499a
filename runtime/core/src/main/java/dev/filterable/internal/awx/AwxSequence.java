package dev.filterable.internal.awx;

import dev.filterable.Relation;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Chain;
import dev.filterable.internal.write.tree.Node;
import dev.filterable.internal.write.tree.SomeRelatedRow;
import dev.filterable.internal.write.tree.Unwritable;
import dev.filterable.internal.write.tree.ValueCheck;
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

    private final WriteAttempt attempt;
    private final List<Entry> required = new ArrayList<>();
    private final List<Entry> group = new ArrayList<>();

    AwxSequence(WriteAttempt attempt) {
        this.attempt = attempt;
    }

    void require(List<Entry> entries) {
        required.addAll(entries);
    }

    /** Makes sure that something binds the negations among the required terms about a shared row. */
    void finishRow(SomeRelatedRow some) {
        List<Relation<Object, Object>> path = some.path();
        if (has(required, path, Entry::isBound) && !has(required, path, Entry::binds)) {
            if (!some.inner().not().holdsWithout(path)) {
                throw new Unwritable(some, "A negation speaks of a shared row only after a test that is not negated.");
            }
            required.add(binding(ValueCheck.present(path), some));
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
                throw new Unwritable(
                        part, "Beside tests of a shared row, an or__not__ term would speak of that row too.");
            } else if (entry.isBound() && !has(required, path, Entry::binds) && !has(group, path, Entry::binds)) {
                // The negation holds on an empty relation anyway, so this alternative adds no row.
                group.add(binding(ValueCheck.present(path).not(), part));
            }
        }
    }

    private Entry binding(ValueCheck onRow, Node part) {
        try {
            return new Entry(AwxSpelling.of(Chain.of(onRow), attempt), /* shares= */ true);
        } catch (Refusal refusal) {
            throw new Unwritable(part, String.valueOf(refusal.getMessage()));
        }
    }

    List<Parameter> parameters(Node filter) {
        if (attempt.avoidsFaults()) {
            bindThroughTheGroup();
            refuseMisreadTerms(filter);
        }
        List<Parameter> parameters = new ArrayList<>();
        for (Entry entry : ordered(required)) {
            AwxKey.Prefix prefix = mustBeChained(entry) ? AwxKey.Prefix.CHAIN : AwxKey.Prefix.NONE;
            parameters.add(entry.term().parameter(prefix, attempt));
        }
        ordered(group).forEach(entry -> parameters.add(entry.term().parameter(AwxKey.Prefix.OR, attempt)));
        return parameters;
    }

    /** Required terms are read before alternatives whatever their order, so they always bind a lone alternative. */
    private void bindThroughTheGroup() {
        for (Entry entry : List.copyOf(required)) {
            if (group.isEmpty() && entry.isBound() && !followsItsBinder(entry, required)) {
                required.remove(entry);
                group.add(entry);
            }
        }
    }

    private void refuseMisreadTerms(Node filter) {
        try {
            required.forEach(entry -> refuseMisread(entry, followsItsBinder(entry, required)));
            for (Entry entry : group) {
                List<Relation<Object, Object>> path = entry.term().sharedPath();
                refuseMisread(entry, has(required, path, Entry::binds) || followsItsBinder(entry, group));
                refuseBesideNegatedNullTest(entry);
            }
        } catch (Refusal refusal) {
            throw new Unwritable(filter, String.valueOf(refusal.getMessage()));
        }
    }

    /** Tells whether a term that binds this one comes before it, once a link to the next page has sorted the keys. */
    private boolean followsItsBinder(Entry negation, List<Entry> terms) {
        return has(
                terms,
                negation.term().sharedPath(),
                other -> other.binds() && keyOf(other).compareTo(keyOf(negation)) < 0);
    }

    /** The prefix makes no difference to the order of two terms that both have it. */
    private String keyOf(Entry entry) {
        return entry.term().parameter(AwxKey.Prefix.OR, attempt).name();
    }

    private void refuseMisread(Entry entry, boolean boundWhenSorted) {
        boolean unchainedNegation = entry.mustStayUnbound() && (group.contains(entry) || !mustBeChained(entry));
        if (entry.isBound() ? !boundWhenSorted : unchainedNegation && boundWhenSorted) {
            throw attempt.fault("sorts the parameters in its link to the next page, which changes the related rows that"
                    + " this negation speaks of. Send one request for each alternative.");
        } else if (entry.isBound()
                && has(
                        required,
                        entry.term().sharedPath(),
                        other -> !other.term().negated() && mustBeChained(other))) {
            throw attempt.fault("applies a negation to the wrong related row when another test has a row of its own.");
        }
    }

    private void refuseBesideNegatedNullTest(Entry entry) {
        for (Entry other : group) {
            if (!other.equals(entry)
                    && other.term().asksForNull()
                    && areNegationsOnOneRelation(entry.term(), other.term())) {
                throw attempt.fault(
                        "loses rows when a negated null test and another negation on one relation are alternatives.");
            }
        }
    }

    private static boolean areNegationsOnOneRelation(AwxSpelling one, AwxSpelling other) {
        return one.negated()
                && other.negated()
                && !one.relations().isEmpty()
                && one.names().get(0).equals(other.names().get(0));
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
