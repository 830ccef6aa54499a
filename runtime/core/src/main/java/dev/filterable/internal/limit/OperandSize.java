package dev.filterable.internal.limit;

import dev.filterable.Condition;
import dev.filterable.ConditionVisitor;
import dev.filterable.Filter;
import dev.filterable.FilterVisitor;
import dev.filterable.internal.regex.RegexNode;
import dev.filterable.internal.regex.RegexParser;
import java.util.List;

/**
 * How much a filter's operands hold. A back end binds or compiles them anew for each copy of the filter.
 *
 * @param values the items of lists and the pieces of wildcard patterns
 * @param characters the length of all texts
 * @param regexSteps the size of all regular expressions, with their repeats written out
 */
record OperandSize(long values, long characters, long regexSteps) {
    static final OperandSize NONE = new OperandSize(0, 0, 0);

    static <T> OperandSize of(Filter<T> filter) {
        return filter.accept(new OfFilter<>());
    }

    OperandSize plus(OperandSize other) {
        return new OperandSize(values + other.values, characters + other.characters, regexSteps + other.regexSteps);
    }

    private static OperandSize ofValues(List<?> values) {
        long characters = 0;
        for (Object value : values) {
            characters += value instanceof String text ? text.length() : 0;
        }
        return new OperandSize(values.size(), characters, 0);
    }

    private static final class OfFilter<T> implements FilterVisitor<T, OperandSize> {
        @Override
        public OperandSize visitConstant(Filter.Constant<T> constant) {
            return NONE;
        }

        @Override
        public OperandSize visitAnd(Filter.And<T> and) {
            return ofAll(and.operands());
        }

        @Override
        public OperandSize visitOr(Filter.Or<T> or) {
            return ofAll(or.operands());
        }

        @Override
        public OperandSize visitNot(Filter.Not<T> not) {
            return not.operand().accept(this);
        }

        @Override
        public OperandSize visitTest(Filter.Test<T> test) {
            return test.condition().accept(new OfCondition());
        }

        @Override
        public <R> OperandSize visitAny(Filter.Any<T, R> any) {
            return of(any.filter());
        }

        @Override
        public OperandSize visitUnder(Filter.Under<T> under) {
            return under.roots().accept(this);
        }

        private OperandSize ofAll(List<Filter<T>> filters) {
            return filters.stream().map(filter -> filter.accept(this)).reduce(NONE, OperandSize::plus);
        }
    }

    private static final class OfCondition implements ConditionVisitor<OperandSize> {
        @Override
        public OperandSize visitIsNull(Condition.IsNull isNull) {
            return NONE;
        }

        @Override
        public OperandSize visitIn(Condition.In in) {
            return ofValues(in.values());
        }

        @Override
        public OperandSize visitCompare(Condition.Compare compare) {
            return ofValues(List.of(compare.operand()));
        }

        @Override
        public OperandSize visitText(Condition.Text text) {
            return ofValues(List.of(text.text()));
        }

        @Override
        public OperandSize visitWildcard(Condition.Wildcard wildcard) {
            return ofValues(wildcard.parts());
        }

        @Override
        public OperandSize visitRegex(Condition.Regex regex) {
            RegexNode tree = RegexParser.parse(regex.pattern(), regex.ignoreCase(), regex.dotAll(), regex.multiline());
            return new OperandSize(1, regex.pattern().length(), tree.size());
        }

        @Override
        public OperandSize visitAsText(Condition.AsText asText) {
            return asText.condition().accept(this);
        }

        @Override
        public OperandSize visitAddressBetween(Condition.AddressBetween range) {
            return NONE;
        }

        @Override
        public OperandSize visitPrefixBetween(Condition.PrefixBetween range) {
            return NONE;
        }

        @Override
        public OperandSize visitBlock(Condition.Block block) {
            return NONE;
        }

        @Override
        public OperandSize visitAtKey(Condition.AtKey atKey) {
            return atKey.condition().accept(this);
        }

        @Override
        public OperandSize visitNoValueAt(Condition.NoValueAt noValueAt) {
            return NONE;
        }
    }
}
