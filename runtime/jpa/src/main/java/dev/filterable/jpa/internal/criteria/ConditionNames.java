package dev.filterable.jpa.internal.criteria;

import dev.filterable.Condition;
import java.util.Locale;

/** Names a condition for an error message. */
final class ConditionNames {
    private ConditionNames() {}

    static String nameOf(Condition condition) {
        if (condition instanceof Condition.In in) {
            return in.values().size() == 1 ? "exact" : "in";
        } else if (condition instanceof Condition.Compare compare) {
            return compare.comparison().name().toLowerCase(Locale.ROOT);
        } else if (condition instanceof Condition.Text text) {
            return (text.ignoreCase() ? "i" : "")
                    + switch (text.place()) {
                        case WHOLE -> "exact";
                        case START -> "startswith";
                        case END -> "endswith";
                        case ANYWHERE -> "contains";
                    };
        } else if (condition instanceof Condition.Regex regex) {
            return regex.ignoreCase() ? "iregex" : "regex";
        } else if (condition instanceof Condition.AsText text) {
            return nameOf(text.condition());
        } else if (condition instanceof Condition.AtKey at) {
            return nameOf(at.condition());
        } else if (condition instanceof Condition.Wildcard) {
            return "wildcard";
        } else if (condition instanceof Condition.AddressBetween) {
            return "address range";
        } else if (condition instanceof Condition.PrefixBetween) {
            return "prefix length";
        }
        return condition instanceof Condition.Block ? "containment" : "isnull";
    }
}
