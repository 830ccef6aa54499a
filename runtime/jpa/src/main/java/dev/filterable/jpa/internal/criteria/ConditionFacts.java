package dev.filterable.jpa.internal.criteria;

import dev.filterable.Condition;
import dev.filterable.ConditionVisitor;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the translation must know about a condition besides its SQL.
 *
 * @param name what an error message calls it
 * @param holdsOnNull whether a null value satisfies it
 * @param regex the regular expression that the database must compile for it, if any
 */
record ConditionFacts(String name, boolean holdsOnNull, Condition.@Nullable Regex regex) {
    static ConditionFacts of(Condition condition) {
        return condition.accept(Reader.INSTANCE);
    }

    private static ConditionFacts onNull() {
        return new ConditionFacts("isnull", /* holdsOnNull= */ true, null);
    }

    private static ConditionFacts onValue(String name) {
        return new ConditionFacts(name, /* holdsOnNull= */ false, null);
    }

    private enum Reader implements ConditionVisitor<ConditionFacts> {
        INSTANCE;

        @Override
        public ConditionFacts visitIsNull(Condition.IsNull isNull) {
            return onNull();
        }

        @Override
        public ConditionFacts visitIn(Condition.In in) {
            return onValue(in.values().size() == 1 ? "exact" : "in");
        }

        @Override
        public ConditionFacts visitCompare(Condition.Compare compare) {
            return onValue(compare.comparison().name().toLowerCase(Locale.ROOT));
        }

        @Override
        public ConditionFacts visitText(Condition.Text text) {
            String name =
                    switch (text.place()) {
                        case WHOLE -> "exact";
                        case START -> "startswith";
                        case END -> "endswith";
                        case ANYWHERE -> "contains";
                    };
            return onValue(text.ignoreCase() ? "i" + name : name);
        }

        @Override
        public ConditionFacts visitWildcard(Condition.Wildcard wildcard) {
            return onValue("wildcard");
        }

        @Override
        public ConditionFacts visitRegex(Condition.Regex regex) {
            return new ConditionFacts(regex.ignoreCase() ? "iregex" : "regex", /* holdsOnNull= */ false, regex);
        }

        @Override
        public ConditionFacts visitAsText(Condition.AsText asText) {
            return of(asText.condition());
        }

        @Override
        public ConditionFacts visitAddressBetween(Condition.AddressBetween range) {
            return onValue("address range");
        }

        @Override
        public ConditionFacts visitPrefixBetween(Condition.PrefixBetween range) {
            return onValue("prefix length");
        }

        @Override
        public ConditionFacts visitBlock(Condition.Block block) {
            return onValue("containment");
        }

        @Override
        public ConditionFacts visitAtKey(Condition.AtKey atKey) {
            // Even a test for a null entry needs a map that has the key.
            ConditionFacts entry = of(atKey.condition());
            return new ConditionFacts(entry.name(), /* holdsOnNull= */ false, entry.regex());
        }

        @Override
        public ConditionFacts visitNoValueAt(Condition.NoValueAt noValueAt) {
            return onNull();
        }
    }
}
