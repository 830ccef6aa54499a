package dev.filterable.internal.awx;

import dev.filterable.Relation;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.util.Lists;
import dev.filterable.internal.write.rewrite.Lowering;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Chain;
import dev.filterable.internal.write.tree.Junction;
import dev.filterable.internal.write.tree.Node;
import dev.filterable.internal.write.tree.SomeRelatedRow;
import dev.filterable.internal.write.tree.Unwritable;
import dev.filterable.internal.write.tree.ValueCheck;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Divides a filter among AWX's required terms, its one group of alternatives and its search. Each to-many relation
 * has one shared row, which the first part that needs it takes.
 */
final class AwxLayout {
    private static final String ONE_GROUP = "All or__ terms form one group, and each alternative in it is one test.";
    private static final String ONE_ROW = "Several tests can share only one row of each to-many relation.";

    /** A part that is no conjunction of terms, with the path of the shared row that it is about. */
    private record Choice(Node node, List<Relation<Object, Object>> row) {}

    private final WriteAttempt attempt;
    private final AwxSequence sequence;
    private final List<Choice> choices = new ArrayList<>();
    private final Map<List<Relation<Object, Object>>, SomeRelatedRow> owners = new HashMap<>();

    AwxLayout(WriteAttempt attempt) {
        this.attempt = attempt;
        this.sequence = new AwxSequence(attempt);
    }

    List<Parameter> parameters(Node filter) {
        require(filter, List.of());
        // A real server has search fields of its own, so a search is spelled out unless the group is needed.
        choices.sort(Comparator.comparing(choice -> attempt.searchedWord(choice.node()) != null));
        List<String> words = new ArrayList<>();
        for (Choice choice : choices) {
            List<AwxSequence.Entry> group = sequence.hasGroup() ? null : alternatives(choice.node(), choice.row());
            String word = attempt.searchedWord(choice.node());
            if (group != null) {
                sequence.setGroup(group, choice.node());
            } else if (word != null) {
                words.add(word);
            } else {
                throw refusal(choice.node(), choice.row());
            }
        }
        List<Parameter> parameters = sequence.parameters(filter);
        return words.isEmpty() ? parameters : Lists.plus(parameters, new Parameter("search", String.join(" ", words)));
    }

    private Unwritable refusal(Node node, List<Relation<Object, Object>> row) {
        if (node instanceof SomeRelatedRow some && !some.negated()) {
            return owners.containsKey(some.path()) ? new Unwritable(node, ONE_ROW) : refusal(some.inner(), some.path());
        }
        return lowering(row).explain(node, ONE_GROUP);
    }

    /** Adds a node about the shared row of a to-many path, or about the listed row if the path is empty. */
    private void require(Node node, List<Relation<Object, Object>> row) {
        List<Node> parts = node.conjuncts();
        for (Node part : parts) {
            // Below a shared row no term can be chained, so a further to-many relation is shared as well.
            SomeRelatedRow some = part instanceof SomeRelatedRow positive && !positive.negated() ? positive : null;
            boolean mustShare = some != null && (!row.isEmpty() || isNarrowedByAnAlternative(some, parts));
            List<AwxSequence.Entry> entries = mustShare ? null : lowering(row).all(part);
            if (entries != null) {
                sequence.require(entries);
            } else if (some != null && !needsTheGroup(some) && owners.putIfAbsent(some.path(), some) == null) {
                require(some.inner(), some.path());
                sequence.finishRow(some);
            } else {
                choices.add(new Choice(part, row));
            }
        }
    }

    /** A negation that holds on an empty relation too can be bound only by an alternative. */
    private static boolean needsTheGroup(SomeRelatedRow some) {
        return some.inner() instanceof ValueCheck check && !check.isNullTest() && check.onNull();
    }

    private Lowering<AwxSequence.Entry> lowering(List<Relation<Object, Object>> row) {
        return new Lowering<>(attempt, node -> {
            AwxSpelling term = AwxSpelling.of(Chain.of(node), attempt);
            boolean shares = !row.isEmpty();
            if (shares && term.negated() && (!term.sharedPath().equals(row) || term.asksForNull())) {
                throw Unwritable.because(
                        "Here a negation would say that no related row passes, not that this one fails.");
            } else if (shares && !term.negated() && node instanceof SomeRelatedRow) {
                throw Unwritable.because(ONE_ROW);
            }
            return new AwxSequence.Entry(term, shares);
        });
    }

    private static boolean isNarrowedByAnAlternative(SomeRelatedRow some, List<Node> parts) {
        return parts.stream()
                .filter(part -> part.disjuncts().size() > 1)
                .flatMap(part -> part.disjuncts().stream())
                .anyMatch(alternative -> alternative instanceof SomeRelatedRow other && beyond(other, some) != null);
    }

    /** Returns what an alternative asks of a related row besides all that is required of it, or null. */
    private static @Nullable Node beyond(SomeRelatedRow alternative, SomeRelatedRow required) {
        if (alternative.negated() || !alternative.path().equals(required.path())) {
            return null;
        }
        List<Node> rest = new ArrayList<>(alternative.inner().conjuncts());
        for (Node part : required.inner().conjuncts()) {
            if (!rest.removeIf(other -> unsettled(other).equals(unsettled(part)))) {
                return null;
            }
        }
        return rest.isEmpty() ? null : Junction.allOf(rest);
    }

    private static Node unsettled(Node node) {
        return node instanceof ValueCheck check ? check.unsettled() : node;
    }

    private @Nullable List<AwxSequence.Entry> alternatives(Node node, List<Relation<Object, Object>> row) {
        List<AwxSequence.Entry> entries = new ArrayList<>();
        for (Node alternative : node.disjuncts()) {
            List<AwxSequence.Entry> its = alternative instanceof SomeRelatedRow some && !some.negated()
                    ? throughMany(some)
                    : lowering(row).any(alternative);
            if (its == null) {
                return null;
            }
            entries.addAll(its);
        }
        return entries;
    }

    /** Alternatives cannot be chained, so they speak of the very row that a required part has taken. */
    private @Nullable List<AwxSequence.Entry> throughMany(SomeRelatedRow some) {
        SomeRelatedRow owner = owners.get(some.path());
        Node rest = owner == null ? some.inner() : beyond(some, owner);
        return rest == null ? null : alternatives(rest, some.path());
    }
}
