package dev.filterable.internal.write.tree;

import dev.filterable.Condition;
import dev.filterable.Field;
import dev.filterable.Relation;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A test of one value, with its answer on null stated apart, since that is where the dialects differ most.
 *
 * @param condition what a value that is not null must meet; null if any value does, which makes this a null test
 * @param negated whether such a value must fail the condition instead
 * @param onNull the answer on null
 * @param nullSettled whether {@code onNull} makes no difference, because the value is never null or another part of the
 *     filter already decides the rows where it is
 */
public record ValueCheck(
        Target target, @Nullable Condition condition, boolean negated, boolean onNull, boolean nullSettled)
        implements Node {

    public static ValueCheck of(Target target, Condition condition) {
        return notNull(target).with(condition);
    }

    public static ValueCheck notNull(Target target) {
        return new ValueCheck(target, null, /* negated= */ false, /* onNull= */ false, /* nullSettled= */ false);
    }

    /** Returns the check that the path leads to a row. */
    public static ValueCheck present(List<Relation<Object, Object>> path) {
        return notNull(Target.row(path));
    }

    public boolean isNullTest() {
        return condition == null;
    }

    /** Returns the condition without the text form or the map key around it. */
    public @Nullable Condition inner() {
        if (condition instanceof Condition.AsText text) {
            return text.condition();
        }
        return condition instanceof Condition.AtKey at ? at.condition() : condition;
    }

    /** Returns the values that it compares with, or the pieces of text that it looks for. A pattern has none. */
    public List<?> operands() {
        Condition inner = inner();
        return inner == null ? List.of() : inner.accept(new Operands());
    }

    /** Returns this check with another condition inside the same text form or map key. */
    public ValueCheck withInner(Condition inner) {
        if (condition instanceof Condition.AsText text) {
            return with(new Condition.AsText(text.form(), inner));
        }
        return with(condition instanceof Condition.AtKey at ? new Condition.AtKey(at.key(), at.type(), inner) : inner);
    }

    public ValueCheck with(Condition other) {
        return new ValueCheck(target, other, negated, onNull, nullSettled);
    }

    /** Returns this check with the opposite answer on values, and the same on null. */
    public ValueCheck inverted() {
        return new ValueCheck(target, condition, !negated, onNull, nullSettled);
    }

    public ValueCheck withOnNull(boolean answer) {
        return new ValueCheck(target, condition, negated, answer, nullSettled);
    }

    public ValueCheck settled() {
        return isNullTest() ? this : new ValueCheck(target, condition, negated, onNull, /* nullSettled= */ true);
    }

    /** Returns it as it was before the rest of the filter was taken into account. */
    public ValueCheck unsettled() {
        return new ValueCheck(target, condition, negated, onNull, /* nullSettled= */ false);
    }

    /** Returns the same meaning as a check that fails on null, and the test for null that it then lacks. */
    public List<Node> withNullApart() {
        return onNull && !isNullTest() && !nullSettled
                ? List.of(withOnNull(false), notNull(target).not())
                : List.of(this);
    }

    @Override
    public <R> R match(
            Function<ValueCheck, R> onCheck,
            Function<Junction, R> onJunction,
            Function<SomeRelatedRow, R> onSome,
            Function<Subtree, R> onSubtree) {
        return onCheck.apply(this);
    }

    @Override
    public ValueCheck not() {
        return new ValueCheck(target, condition, !negated, !onNull, nullSettled);
    }

    @Override
    public boolean holdsWithout(List<Relation<Object, Object>> path) {
        return onNull && target.isBehind(path);
    }

    @Override
    public String toString() {
        String path = Target.text(target.path());
        Field<Object, ?> field = target.field();
        if (field == null || (condition == null && target.isRow())) {
            return path + (onNull ? " is absent" : " exists");
        }
        String prefix = path.isEmpty() ? "" : path + ".";
        String key = target.key();
        String isNull = prefix + field.matches(key == null ? new Condition.IsNull() : new Condition.NoValueAt(key));
        if (condition == null) {
            return onNull ? isNull : "not (" + isNull + ")";
        }
        String test = prefix + field.matches(condition) + (negated == onNull ? "" : " or null");
        return negated ? "not (" + test + ")" : test;
    }
}
