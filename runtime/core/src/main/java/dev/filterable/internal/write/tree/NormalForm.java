package dev.filterable.internal.write.tree;

import dev.filterable.Condition;
import dev.filterable.Filter;
import dev.filterable.FilterVisitor;
import dev.filterable.Member;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.ToMany;
import dev.filterable.internal.util.Lists;
import java.util.ArrayList;
import java.util.List;

/** Turns a filter into a {@link Node}, so that trees that differ only in how they were built are written alike. */
public final class NormalForm implements FilterVisitor<Object, Node> {
    private final Schema<Object> schema;
    private final List<Relation<Object, Object>> path;
    private final NullFolding folding;

    private NormalForm(Schema<Object> schema, List<Relation<Object, Object>> path, NullFolding folding) {
        this.schema = schema;
        this.path = path;
        this.folding = folding;
    }

    public static Node of(Schema<Object> schema, Filter<Object> filter, NullFolding folding) {
        return NullAnalysis.marked(new NormalForm(schema, List.of(), folding).node(filter), folding);
    }

    private Node node(Filter<Object> filter) {
        return filter.accept(this);
    }

    @Override
    public Node visitConstant(Filter.Constant<Object> constant) {
        return constant.value() ? Junction.ALWAYS : Junction.NEVER;
    }

    @Override
    public Node visitAnd(Filter.And<Object> and) {
        return NodeMerger.all(and.operands().stream().map(this::node).toList());
    }

    @Override
    public Node visitOr(Filter.Or<Object> or) {
        return NodeMerger.any(or.operands().stream().map(this::node).toList());
    }

    @Override
    public Node visitNot(Filter.Not<Object> not) {
        return node(not.operand()).not();
    }

    @Override
    public Node visitTest(Filter.Test<Object> test) {
        requireExposed(test.field(), test);
        return test.condition().accept(new ConditionNormalForm(new Target(path, test.field(), null), folding));
    }

    @Override
    public <U> Node visitAny(Filter.Any<Object, U> any) {
        return related(any);
    }

    @Override
    public Node visitUnder(Filter.Under<Object> under) {
        return subtrees(under);
    }

    /** An application's own filters may test members that requests cannot name. */
    private void requireExposed(Member<Object> member, Filter<Object> part) {
        if (schema.member(member.name()) != member) {
            throw new Unwritable(
                    part, "'" + member + "' is not a member that " + schema.name() + " exposes to requests.");
        }
    }

    @SuppressWarnings("unchecked") // The filter is one of the relation's own rows.
    private Node related(Filter.Any<Object, ?> any) {
        requireExposed(any.relation(), any);
        Relation<Object, Object> relation = (Relation<Object, Object>) any.relation();
        List<Relation<Object, Object>> longer = Lists.plus(path, relation);
        Node onRow = new NormalForm(relation.target(), longer, folding).node((Filter<Object>) any.filter());
        boolean mayBeMissing = folding == NullFolding.KEEP || !NullAnalysis.isRequired(relation);
        Node onRealRow = mayBeMissing && onRow.holdsWithout(longer)
                ? NodeMerger.all(List.of(ValueCheck.present(longer), onRow))
                : onRow;
        return relation instanceof ToMany ? SomeRelatedRow.of(longer, onRealRow, /* negated= */ false) : onRealRow;
    }

    private Node subtrees(Filter.Under<Object> under) {
        List<Node> subtrees = new ArrayList<>();
        for (Node roots : node(under.roots()).disjuncts()) {
            if (under.parent() == schema.treeParent()
                    && roots instanceof ValueCheck check
                    && check.condition() instanceof Condition.In
                    && !check.negated()
                    && !check.onNull()
                    && check.target().path().equals(path)) {
                subtrees.add(new Subtree(check, /* negated= */ false));
            } else {
                throw new Unwritable(
                        under, "Only Nautobot follows a tree, and only from rows that are named by a key.");
            }
        }
        return Junction.anyOf(subtrees);
    }
}
