package dev.filterable.internal.kit;

import dev.filterable.Filter;
import dev.filterable.dialect.Criterion;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.term.SharedRows;
import dev.filterable.internal.term.Term;
import dev.filterable.internal.term.TermTree;
import java.util.ArrayList;
import java.util.List;

/** A criterion that keeps track of its size, so that no dialect can build a filter that is too large or too deep for a back end. */
final class GuardedCriterion implements Criterion {
    private final TermTree tree;
    private final Request request;

    /** The number of predicates in it, counting each use. */
    private final long size;

    /** The number of ANDs and ORs around its deepest predicate. */
    private final int depth;

    private boolean used;

    private GuardedCriterion(TermTree tree, Request request, long size, int depth) {
        this.tree = tree;
        this.request = request;
        this.size = size;
        this.depth = depth;
    }

    static GuardedCriterion of(Term term, Request request) {
        return new GuardedCriterion(term, request, 1, 0);
    }

    /** A criterion from another request was checked under another caller's access. */
    static GuardedCriterion checked(Criterion criterion, Request request) {
        if (criterion instanceof GuardedCriterion guarded && guarded.request == request) {
            return guarded;
        }
        throw new IllegalArgumentException(
                "The criterion was not made for this request. Build it from the request's own field(...), and do not keep it.");
    }

    /** Returns the AND of the criteria if {@code all} is true, and otherwise their OR. */
    static GuardedCriterion joined(boolean all, List<Criterion> criteria, Request request) {
        if (criteria.size() == 1) {
            return checked(criteria.get(0), request);
        }
        List<TermTree> trees = new ArrayList<>(criteria.size());
        long size = 0;
        int depth = 0;
        for (Criterion criterion : criteria) {
            GuardedCriterion part = checked(criterion, request);
            boolean merges = part.tree instanceof TermTree.Junction junction && junction.all() == all;
            trees.add(part.use());
            size += part.size;
            depth = Math.max(depth, merges ? part.depth : part.depth + 1);
        }
        request.budget().predicatesInFilter(size);
        // Each level of parentheses holds an OR of ANDs, and so does the expression outside them.
        request.budget().nesting((depth - 1) / 2);
        return new GuardedCriterion(
                all ? TermTree.allOf(trees) : TermTree.anyOf(trees), request, Math.max(1, size), depth);
    }

    /** Hands over the tree. Its operands were counted when they were read, so only a further use counts them again. */
    TermTree use() {
        if (used) {
            tree.forEachTerm(term -> request.budget().copyOf(term.onRow()));
        }
        used = true;
        return tree;
    }

    @Override
    public Criterion not() {
        return closed(use().alone().not());
    }

    @Override
    public Criterion sharingRelatedRows() {
        List<Term> toMany = new ArrayList<>();
        tree.forEachTerm(term -> {
            if (term.firstToMany(0) >= 0) {
                toMany.add(term);
            }
        });
        return closed(toMany.size() < 2 ? use().alone() : SharedRows.join(use(), request.budget()));
    }

    private Criterion closed(Filter<Object> filter) {
        return new GuardedCriterion(Term.of(List.of(), filter), request, size, depth);
    }
}
