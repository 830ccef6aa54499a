package dev.filterable.internal.concrete;

import dev.filterable.Condition;
import dev.filterable.Condition.JsonType;
import dev.filterable.Filter;
import dev.filterable.Problem;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.util.Ascii;
import dev.filterable.internal.value.Numbers;
import java.util.List;

/** The tests on one key of a map, whose value is a literal that carries its own JSON type. */
final class ConcreteJson {
    private ConcreteJson() {}

    static Filter<Object> test(ConcreteName name, String key, String literal, Request request) {
        ConcreteOperator operator = name.operator();
        JsonType type = typeOf(literal);
        boolean comparable =
                type == JsonType.TEXT || (type == JsonType.NUMBER && operator != ConcreteOperator.ICONTAINS);
        if (operator != ConcreteOperator.EXACT && !comparable) {
            String expected = operator == ConcreteOperator.ICONTAINS
                    ? "text in double quotes"
                    : "a number, or text in double quotes";
            throw Refusal.expected(Problem.Code.WRONG_VALUE_TYPE, expected, literal);
        }
        if (type == JsonType.NULL) {
            Members.requireNullTest(request.access(), name.end());
            return name.subject(request.access()).matches(new Condition.AtKey(key, type, new Condition.IsNull()));
        }
        Object operand =
                switch (type) {
                    case TEXT -> literal.substring(1, literal.length() - 1);
                    case NUMBER -> Numbers.decimal(literal, request.budget());
                    default -> Ascii.isWord(literal, "true");
                };
        Condition condition =
                switch (operator) {
                    case EXACT -> new Condition.In(List.of(operand));
                    case ICONTAINS -> new Condition.Text(Condition.Place.ANYWHERE, operand.toString(), true);
                    default -> new Condition.Compare(operator.comparison(), operand);
                };
        return name.subject(request.access()).matches(new Condition.AtKey(key, type, condition));
    }

    private static JsonType typeOf(String literal) {
        if (literal.length() >= 2 && literal.startsWith("\"") && literal.endsWith("\"")) {
            return JsonType.TEXT;
        } else if (Ascii.skipDigits(literal, 0) > 0) {
            return JsonType.NUMBER;
        } else if (Ascii.isWord(literal, "true") || Ascii.isWord(literal, "false")) {
            return JsonType.BOOLEAN;
        } else if (Ascii.isWord(literal, "null") || Ascii.isWord(literal, "none")) {
            return JsonType.NULL;
        }
        throw Refusal.expected(
                Problem.Code.WRONG_VALUE_TYPE,
                "text in double quotes, an unsigned number, true, false or null",
                literal);
    }
}
