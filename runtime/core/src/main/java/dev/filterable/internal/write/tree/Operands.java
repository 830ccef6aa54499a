package dev.filterable.internal.write.tree;

import dev.filterable.Condition;
import java.util.List;

/** Lists the values that a condition compares with, or the pieces of text that it looks for. */
final class Operands implements PlainValueVisitor<List<?>> {
    @Override
    public List<?> visitIn(Condition.In in) {
        return in.values();
    }

    @Override
    public List<?> visitCompare(Condition.Compare compare) {
        return List.of(compare.operand());
    }

    @Override
    public List<?> visitText(Condition.Text text) {
        return List.of(text.text());
    }

    @Override
    public List<?> visitWildcard(Condition.Wildcard wildcard) {
        return wildcard.parts();
    }

    @Override
    public List<?> visitRegex(Condition.Regex regex) {
        return List.of();
    }

    @Override
    public List<?> otherwise() {
        return List.of();
    }
}
