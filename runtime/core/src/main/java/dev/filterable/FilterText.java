package dev.filterable;

import dev.filterable.internal.util.Json;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes filters for people to read. */
final class FilterText implements ConditionVisitor<String> {
    private final String subject;

    private FilterText(String subject) {
        this.subject = subject;
    }

    static <T> String joined(List<Filter<T>> operands, String word) {
        StringJoiner text = new StringJoiner(word);
        for (Filter<T> operand : operands) {
            boolean junction = operand instanceof Filter.And || operand instanceof Filter.Or;
            text.add(junction ? "(" + operand + ")" : operand.toString());
        }
        return text.toString();
    }

    static String test(String subject, Condition condition) {
        return condition.accept(new FilterText(subject));
    }

    @Override
    public String visitIsNull(Condition.IsNull isNull) {
        return subject + " is null";
    }

    @Override
    public String visitIn(Condition.In in) {
        String values = literals(in.values(), ", ");
        return subject + (in.values().size() == 1 ? " = " + values : " in (" + values + ")");
    }

    @Override
    public String visitCompare(Condition.Compare compare) {
        return subject + " " + compare.comparison().symbol() + " " + literal(compare.operand());
    }

    @Override
    public String visitText(Condition.Text text) {
        return subject + " " + verb(text.place()) + " " + literal(text.text())
                + (text.ignoreCase() ? " ignoring case" : "");
    }

    @Override
    public String visitWildcard(Condition.Wildcard wildcard) {
        return subject + " is like " + literals(wildcard.parts(), "*");
    }

    @Override
    public String visitRegex(Condition.Regex regex) {
        String flags = (regex.ignoreCase() ? "i" : "") + (regex.multiline() ? "m" : "") + (regex.dotAll() ? "s" : "");
        return subject + " matches /" + regex.pattern() + "/" + flags;
    }

    @Override
    public String visitAsText(Condition.AsText asText) {
        String form = asText.form() == Condition.TextForm.ADDRESS ? "address text of " : "text of ";
        return test(form + subject, asText.condition());
    }

    @Override
    public String visitAddressBetween(Condition.AddressBetween range) {
        return subject + " is from " + range.first().addressText() + " to "
                + range.last().addressText();
    }

    @Override
    public String visitPrefixBetween(Condition.PrefixBetween range) {
        return subject + " has a prefix from /" + range.shortest() + " to /" + range.longest();
    }

    @Override
    public String visitBlock(Condition.Block block) {
        return subject + " " + verb(block.nesting()) + " " + block.block();
    }

    @Override
    public String visitAtKey(Condition.AtKey atKey) {
        return test(entry(atKey.key()), atKey.condition());
    }

    @Override
    public String visitNoValueAt(Condition.NoValueAt noValueAt) {
        return entry(noValueAt.key()) + " is absent or null";
    }

    private String entry(String key) {
        return subject + "[" + literal(key) + "]";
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

    private static String literals(List<?> values, String separator) {
        return values.stream().map(FilterText::literal).collect(Collectors.joining(separator));
    }

    private static String literal(Object value) {
        return value instanceof String ? Json.write(value) : value.toString();
    }
}
