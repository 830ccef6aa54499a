package dev.filterable.internal.write.rewrite;

import dev.filterable.Relation;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Junction;
import dev.filterable.internal.write.tree.Node;
import dev.filterable.internal.write.tree.SomeRelatedRow;
import dev.filterable.internal.write.tree.Unwritable;
import dev.filterable.internal.write.tree.ValueCheck;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a node until it is made of terms that a dialect has, joined in a way that the caller allows.
 *
 * <p>It is a search. For each check it tries the {@link Synonyms}, such as {@code a >= 5} for {@code a > 4}, and then
 * the {@link Splits}, such as {@code a > 4 or a = 4} for {@code a >= 4}. It takes the first form that the dialect spells.
 *
 * @param <W> the dialect's term
 */
public final class Lowering<W> {
    private static final int MOST_SPLITS = 3;

    /** How terms may be joined. */
    private enum Shape {
        ONE,
        ALL,
        ANY,
        FREE;

        boolean allows(boolean all) {
            return this == FREE || this == (all ? ALL : ANY);
        }
    }

    /** The arguments of a call to {@link #check}. Failed calls are remembered, because splits often lead back to them. */
    private record Search(ValueCheck check, Shape shape, Predicate<Node> spellable, int splits) {}

    private final Set<Search> failed = new HashSet<>();
    private final Function<Node, W> spelling;
    private final WriteAttempt attempt;

    /** The spelling gives the one term that means a node, or throws a {@link Refusal} that says why there is none. */
    public Lowering(WriteAttempt attempt, Function<Node, W> spelling) {
        this.attempt = attempt;
        this.spelling = node -> {
            // The dialect's own refusal comes first, since no setting of the target can lift it.
            W term = spelling.apply(node);
            node.checks().forEach(check -> CommonFaults.refuse(check, attempt));
            return term;
        };
    }

    /** Returns terms that all hold just when the node does, or null. */
    public @Nullable List<W> all(Node node) {
        return terms(node, Shape.ALL);
    }

    /** Returns terms of which one holds just when the node does, or null. */
    public @Nullable List<W> any(Node node) {
        return terms(node, Shape.ANY);
    }

    /** Returns the node as junctions of nodes that have a spelling, or null. */
    public @Nullable Node nested(Node node) {
        return lower(node, Shape.FREE, this::hasSpelling, MOST_SPLITS);
    }

    private @Nullable List<W> terms(Node node, Shape shape) {
        Node lowered = lower(node, shape, this::hasSpelling, MOST_SPLITS);
        if (lowered == null) {
            return null;
        }
        return (shape == Shape.ALL ? lowered.conjuncts() : lowered.disjuncts())
                .stream().map(spelling).toList();
    }

    /** Blames the smallest part that has no spelling at all, or else the way in which the parts are joined. */
    public Unwritable explain(Node node, String howTermsJoin) {
        if (nested(node) == null) {
            for (Node part : partsOf(node)) {
                if (nested(part) == null) {
                    return explain(part, howTermsJoin);
                }
            }
            return new Unwritable(node, Objects.requireNonNullElse(objection(node), howTermsJoin));
        }
        String objection = node instanceof Junction ? null : objection(node);
        return new Unwritable(node, objection == null ? howTermsJoin : objection + " " + howTermsJoin);
    }

    private static List<Node> partsOf(Node node) {
        if (node instanceof SomeRelatedRow some && some.inner().disjuncts().size() > 1) {
            return some.inner().disjuncts().stream().map(some::with).toList();
        }
        return node instanceof Junction junction ? junction.parts() : List.of();
    }

    private boolean hasSpelling(Node node) {
        return objection(node) == null;
    }

    private @Nullable String objection(Node node) {
        try {
            Objects.requireNonNull(spelling.apply(node));
            return null;
        } catch (Refusal refusal) {
            return refusal.explanation();
        }
    }

    private @Nullable Node lower(Node node, Shape shape, Predicate<Node> spellable, int splits) {
        if (!(node instanceof ValueCheck) && spellable.test(node)) {
            return node;
        }
        Optional<Node> lowered = node.match(
                check -> Optional.ofNullable(check(check, shape, spellable, splits)),
                junction -> Optional.ofNullable(
                        shape.allows(junction.all())
                                ? eachPart(junction, shape, spellable, splits)
                                : onRealRow(junction, shape, spellable)),
                some -> Optional.ofNullable(distributed(some.inner(), some::with, some.negated(), shape, spellable)),
                subtree -> Optional.empty());
        return lowered.orElse(null);
    }

    /** Tries fewer splits before more, so that the result is as short as it can be. */
    private @Nullable Node check(ValueCheck check, Shape shape, Predicate<Node> spellable, int splits) {
        Search search = new Search(check, shape, spellable, splits);
        if (failed.contains(search)) {
            return null;
        }
        Node lowered = splits == 0 ? synonym(check, spellable) : check(check, shape, spellable, splits - 1);
        if (lowered == null && splits > 0 && shape != Shape.ONE) {
            lowered = split(check, shape, spellable, splits - 1);
        }
        if (lowered == null) {
            failed.add(search);
        }
        return lowered;
    }

    private @Nullable Node synonym(ValueCheck check, Predicate<Node> spellable) {
        return Synonyms.of(check, attempt).stream()
                .filter(spellable)
                .findFirst()
                .orElse(null);
    }

    private @Nullable Node split(ValueCheck check, Shape shape, Predicate<Node> spellable, int furtherSplits) {
        for (Node split : Splits.of(check)) {
            Node lowered = lower(split, shape, spellable, furtherSplits);
            if (lowered != null) {
                return lowered;
            }
        }
        return null;
    }

    private @Nullable Node eachPart(Junction junction, Shape shape, Predicate<Node> spellable, int splits) {
        List<Node> parts = new ArrayList<>();
        for (Node part : junction.parts()) {
            Node lowered = lower(part, shape, spellable, splits);
            if (lowered == null) {
                return null;
            }
            parts.add(lowered);
        }
        return Junction.of(junction.all(), parts);
    }

    /** "There is a row, and A or B" is "there is a row and A" or "there is a row and B". */
    private @Nullable Node onRealRow(Junction junction, Shape shape, Predicate<Node> spellable) {
        List<Node> parts = junction.conjuncts();
        if (parts.size() == 2
                && parts.get(0) instanceof ValueCheck present
                && present.target().isRow()
                && present.equals(ValueCheck.present(present.target().path()))) {
            List<Relation<Object, Object>> path = present.target().path();
            UnaryOperator<Node> onRow = part ->
                    part.not().holdsWithout(path) ? part : new Junction(/* all= */ true, List.of(present, part));
            return distributed(parts.get(1), onRow, /* negated= */ false, shape, spellable);
        }
        return null;
    }

    /** Lowers {@code around(inner)} by putting each alternative of {@code inner} into a term of its own. */
    private @Nullable Node distributed(
            Node inner, UnaryOperator<Node> around, boolean negated, Shape shape, Predicate<Node> spellable) {
        Shape inside = shape.allows(negated) ? Shape.ANY : Shape.ONE;
        Node lowered =
                lower(inner, inside, part -> !isAlternatives(part) && spellable.test(around.apply(part)), MOST_SPLITS);
        return lowered == null
                ? null
                : Junction.of(negated, lowered.disjuncts().stream().map(around).toList());
    }

    private static boolean isAlternatives(Node node) {
        return node instanceof Junction junction && !junction.all();
    }
}
