package dev.filterable.internal.write.rewrite;

import dev.filterable.Condition;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.StandardText;
import dev.filterable.internal.write.spelling.Literals;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.PlainValueVisitor;
import dev.filterable.internal.write.tree.Unwritable;
import dev.filterable.internal.write.tree.ValueCheck;
import java.util.List;

/**
 * Refuses a value that a server would read as another. A server parses a standard text before it compares, so it would
 * take "en-us" for "en-US".
 */
final class RespelledValues {
    private RespelledValues() {}

    static void refuse(ValueCheck check, WriteAttempt attempt) {
        Field<Object, ?> field = check.target().field();
        StandardText spelling = field == null ? null : field.type().standardText();
        Condition condition = check.inner();
        if (spelling == null || condition == null) {
            return;
        } else if (attempt.isForRealProduct() && !check.target().is(Kind.TEXT)) {
            throw attempt.fault("is not known to read " + spelling.description() + ". Filter the rows yourself.");
        }
        for (Object value : condition.accept(new ParsedValues())) {
            if (!value.equals(spelling.parse(Literals.of(value)))) {
                throw Unwritable.because("The value must be " + spelling.description() + ", spelled as rows show it.");
            }
        }
    }

    /** Finds the operands that a server parses. It takes a piece of text or a pattern as it is. */
    private static final class ParsedValues implements PlainValueVisitor<List<Object>> {
        @Override
        public List<Object> visitIn(Condition.In in) {
            return in.values();
        }

        @Override
        public List<Object> visitCompare(Condition.Compare compare) {
            return List.of(compare.operand());
        }

        @Override
        public List<Object> visitText(Condition.Text text) {
            return otherwise();
        }

        @Override
        public List<Object> visitWildcard(Condition.Wildcard wildcard) {
            return otherwise();
        }

        @Override
        public List<Object> visitRegex(Condition.Regex regex) {
            return otherwise();
        }

        @Override
        public List<Object> otherwise() {
            return List.of();
        }
    }
}
