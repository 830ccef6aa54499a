package dev.filterable.internal.write.tree;

import dev.filterable.Condition;
import dev.filterable.Condition.JsonType;
import dev.filterable.Condition.Place;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.FilterVisitor;
import dev.filterable.Kind;
import dev.filterable.Member;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.ToMany;
import dev.filterable.internal.util.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Turns a filter into a {@link Node}, so that trees that differ only in how they were built are written alike. */
public final class NormalForm implements FilterVisitor<Object, Node> {
    private final Schema<Object> schema;
    private final List<Relation<Object, Object>> path;

    private final boolean folds;

    private NormalForm(Schema<Object> schema, List<Relation<Object, Object>> path, boolean folds) {
        this.folds = folds;
        this.schema = schema;
        this.path = path;
    }

    /** Returns the node, in which a null test on a member that is never null has become a constant. */
    public static Node of(Schema<Object> schema, Filter<Object> filter) {
        return NullAnalysis.folded(new NormalForm(schema, List.of(), true).node(filter));
    }

    /** Returns the node with all of its null tests. */
    public static Node unfolded(Schema<Object> schema, Filter<Object> filter) {
        return NullAnalysis.marked(new NormalForm(schema, List.of(), false).node(filter));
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
        return check(test.field(), test.condition());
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
        Node onRow = new NormalForm(relation.target(), longer, folds).node((Filter<Object>) any.filter());
        boolean mayBeMissing = !folds || !NullAnalysis.isRequired(relation);
        Node onRealRow = mayBeMissing && onRow.holdsWithout(longer)
                ? NodeMerger.all(List.of(ValueCheck.present(longer), onRow))
                : onRow;
        return relation instanceof ToMany ? SomeRelatedRow.of(longer, onRealRow, false) : onRealRow;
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
                subtrees.add(new Subtree(check, false));
            } else {
                throw new Unwritable(
                        under, "Only Nautobot follows a tree, and only from rows that are named by a key.");
            }
        }
        return Junction.of(false, subtrees);
    }

    private Node check(Field<Object, ?> field, Condition condition) {
        Target target = new Target(path, field, null);
        if (condition instanceof Condition.IsNull) {
            return notNull(target).not();
        } else if (condition instanceof Condition.NoValueAt at) {
            return ValueCheck.notNull(new Target(path, field, at.key())).not();
        } else if (condition instanceof Condition.AtKey at && at.type() != JsonType.NULL) {
            target = new Target(path, field, at.key());
        } else if (field.kind() == Kind.BOOLEAN) {
            List<Object> passing =
                    Stream.<Object>of(true, false).filter(condition.matcher()).toList();
            if (passing.size() != 1) {
                return passing.isEmpty() ? Junction.NEVER : notNull(target);
            }
            return ValueCheck.of(target, new Condition.In(passing));
        }
        ValueCheck check = ValueCheck.of(target, condition);
        if (check.inner() instanceof Condition.Text text) {
            if (text.place() == Place.WHOLE && !text.ignoreCase()) {
                return check.withInner(new Condition.In(List.of(text.text())));
            } else if (text.place() != Place.WHOLE && text.text().isEmpty() && target.key() == null) {
                return notNull(target);
            }
        }
        return check;
    }

    private Node notNull(Target target) {
        return folds && !NullAnalysis.isNullable(target.requireField()) ? Junction.ALWAYS : ValueCheck.notNull(target);
    }
}
