package dev.filterable.internal.write.tree;

import dev.filterable.Condition;
import dev.filterable.Condition.JsonType;
import dev.filterable.Condition.Place;
import dev.filterable.ConditionVisitor;
import dev.filterable.Kind;
import java.util.List;
import java.util.stream.Stream;

/** Turns a condition on one field into a {@link Node}. A {@link ValueCheck} never holds a condition that passes null. */
record ConditionNormalForm(Target target, NullFolding folding) implements ConditionVisitor<Node> {
    @Override
    public Node visitIsNull(Condition.IsNull isNull) {
        return notNull().not();
    }

    @Override
    public Node visitIn(Condition.In in) {
        return onValue(in);
    }

    @Override
    public Node visitCompare(Condition.Compare compare) {
        return onValue(compare);
    }

    @Override
    public Node visitText(Condition.Text text) {
        return withPlainestText(ValueCheck.of(target, text));
    }

    @Override
    public Node visitWildcard(Condition.Wildcard wildcard) {
        return ValueCheck.of(target, wildcard);
    }

    @Override
    public Node visitRegex(Condition.Regex regex) {
        return ValueCheck.of(target, regex);
    }

    @Override
    public Node visitAsText(Condition.AsText asText) {
        return withPlainestText(ValueCheck.of(target, asText));
    }

    @Override
    public Node visitAddressBetween(Condition.AddressBetween range) {
        return ValueCheck.of(target, range);
    }

    @Override
    public Node visitPrefixBetween(Condition.PrefixBetween range) {
        return ValueCheck.of(target, range);
    }

    @Override
    public Node visitBlock(Condition.Block block) {
        return ValueCheck.of(target, block);
    }

    @Override
    public Node visitAtKey(Condition.AtKey atKey) {
        // A stored null is a value of the whole map, since an entry's null also stands for a missing key.
        Target tested = atKey.type() == JsonType.NULL ? target : entry(atKey.key());
        return withPlainestText(ValueCheck.of(tested, atKey));
    }

    @Override
    public Node visitNoValueAt(Condition.NoValueAt noValueAt) {
        return ValueCheck.notNull(entry(noValueAt.key())).not();
    }

    private Target entry(String key) {
        return new Target(target.path(), target.field(), key);
    }

    /** Any condition on a boolean comes down to the values that pass it. */
    private Node onValue(Condition condition) {
        if (!target.is(Kind.BOOLEAN)) {
            return ValueCheck.of(target, condition);
        }
        List<Object> passing =
                Stream.<Object>of(true, false).filter(condition.matcher()).toList();
        return switch (passing.size()) {
            case 0 -> Junction.NEVER;
            case 1 -> ValueCheck.of(target, new Condition.In(passing));
            default -> notNull();
        };
    }

    /** A whole text in its own case is an equality, and every text contains the empty one. */
    private Node withPlainestText(ValueCheck check) {
        if (check.inner() instanceof Condition.Text text) {
            if (text.place() == Place.WHOLE && !text.ignoreCase()) {
                return check.withInner(new Condition.In(List.of(text.text())));
            } else if (text.place() != Place.WHOLE
                    && text.text().isEmpty()
                    && check.target().key() == null) {
                return notNull();
            }
        }
        return check;
    }

    private Node notNull() {
        boolean certain = folding == NullFolding.FOLD && !NullAnalysis.isNullable(target.requireField());
        return certain ? Junction.ALWAYS : ValueCheck.notNull(target);
    }
}
