package dev.filterable;

import dev.filterable.internal.util.Json;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes filters for people to read. */
final class FilterText {
    private FilterText() {}

    static <T> String joined(List<Filter<T>> operands, String word) {
        StringJoiner text = new StringJoiner(word);
        for (Filter<T> operand : operands) {
            boolean junction = operand instanceof Filter.And || operand instanceof Filter.Or;
            text.add(junction ? "(" + operand + ")" : operand.toString());
        }
        return text.toString();
    }

    static String test(String subject, Condition condition) {
        if (condition instanceof Condition.AsText text) {
            String form = text.form() == Condition.TextForm.ADDRESS ? "address text of " : "text of ";
            return test(form + subject, text.condition());
        } else if (condition instanceof Condition.AtKey at) {
            return test(subject + "[" + literal(at.key()) + "]", at.condition());
        } else if (condition instanceof Condition.NoValueAt at) {
            return subject + "[" + literal(at.key()) + "] is absent or null";
        }
        return subject + " " + predicate(condition);
    }

    private static String predicate(Condition condition) {
        if (condition instanceof Condition.In in) {
            String values = in.values().stream().map(FilterText::literal).collect(Collectors.joining(", "));
            return in.values().size() == 1 ? "= " + values : "in (" + values + ")";
        } else if (condition instanceof Condition.Compare compare) {
            return symbol(compare.comparison()) + " " + literal(compare.operand());
        } else if (condition instanceof Condition.Text text) {
            return verb(text.place()) + " " + literal(text.text()) + (text.ignoreCase() ? " ignoring case" : "");
        } else if (condition instanceof Condition.Wildcard wildcard) {
            return "is like "
                    + wildcard.parts().stream().map(FilterText::literal).collect(Collectors.joining("*"));
        } else if (condition instanceof Condition.Regex regex) {
            return "matches /" + regex.pattern() + "/" + (regex.ignoreCase() ? "i" : "")
                    + (regex.multiline() ? "m" : "") + (regex.dotAll() ? "s" : "");
        } else if (condition instanceof Condition.AddressBetween range) {
            return "is from " + range.first().addressText() + " to "
                    + range.last().addressText();
        } else if (condition instanceof Condition.PrefixBetween range) {
            return "has a prefix from /" + range.shortest() + " to /" + range.longest();
        } else if (condition instanceof Condition.Block block) {
            return verb(block.nesting()) + " " + block.block();
        }
        return "is null";
    }

    private static String symbol(Condition.Comparison comparison) {
        return switch (comparison) {
            case GT -> ">";
            case GTE -> ">=";
            case LT -> "<";
            case LTE -> "<=";
        };
    }

    private static String verb(Condition.Place place) {
        return switch (place) {
            case WHOLE -> "=";
            case START -> "starts with";
            case END -> "ends with";
            case ANYWHERE -> "contains";
        };
    }

    private static String verb(Condition.Nesting nesting) {
        return switch (nesting) {
            case INSIDE -> "is inside";
            case INSIDE_OR_SAME -> "is or is inside";
            case SAME -> "is the block";
            case COVERS_OR_SAME -> "is or covers";
            case COVERS -> "covers";
        };
    }

    private static String literal(Object value) {
        return value instanceof String ? Json.write(value) : value.toString();
    }
}
