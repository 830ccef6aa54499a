package dev.filterable.internal.bluecat;

import dev.filterable.Alternatives;
import dev.filterable.Filter;
import dev.filterable.Problem;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.bluecat.BlueCatLiteral.Form;
import dev.filterable.internal.bluecat.BlueCatScanner.Token;
import dev.filterable.internal.request.NameMemo;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.util.Lists;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The grammar of {@code filter}. A syntax fault ends the reading; a fault in a predicate is reported and passed. */
final class BlueCatExpression {
    static final String PARAMETER = "filter";

    private static final int FEW = 4;
    private static final NameMemo<BlueCatPath> PATHS = new NameMemo<>(
            (path, request) -> BlueCatPath.resolve(Lists.split(path, "."), request),
            path -> path.subject().isDeclaredInCode());

    private final BlueCatScanner scanner;
    private final Request request;
    private final BlueCatSyntax syntax;

    private BlueCatExpression(String text, Request request) {
        this.scanner = new BlueCatScanner(text);
        this.request = request;
        this.syntax = new BlueCatSyntax(request.budget());
    }

    static Filter<Object> parse(String text, Request request) {
        if (text.isBlank()) {
            return Filter.always();
        }
        BlueCatExpression expression = new BlueCatExpression(text, request);
        Filter<Object> filter = expression.alternatives(0);
        expression.scanner.require(Token.END, "'and', 'or' or the end of the filter");
        return filter;
    }

    private Filter<Object> alternatives(int depth) {
        Filter<Object> first = conjunction(depth);
        if (!scanner.isWord("or")) {
            return first;
        }
        List<Filter<Object>> operands = new ArrayList<>();
        operands.add(first);
        while (scanner.takeWord("or")) {
            operands.add(conjunction(depth));
        }
        return Alternatives.anyOf(operands);
    }

    private Filter<Object> conjunction(int depth) {
        List<Filter<Object>> operands = new ArrayList<>(FEW);
        do {
            operands.add(term(depth));
        } while (scanner.takeWord("and"));
        return Filter.allOf(operands);
    }

    private Filter<Object> term(int depth) {
        if (!scanner.take(Token.OPEN)) {
            return predicate();
        }
        request.budget().nesting(depth + 1);
        Filter<Object> group = alternatives(depth + 1);
        scanner.require(Token.CLOSE, "'and', 'or' or ')'");
        return group;
    }

    private Filter<Object> predicate() {
        request.budget().predicate();
        int pathAt = scanner.position();
        String names = path();
        scanner.require(Token.COLON, "':' after the field, as in name:eq('abc')");
        int operatorAt = scanner.position();
        boolean implied = scanner.token() != Token.WORD || keywordForm() != null;
        String operator = implied ? BlueCatOperator.EQ.spelling() : scanner.next();
        List<BlueCatLiteral> values = implied ? List.of(literal()) : arguments(operator, operatorAt);
        int position = pathAt;
        try {
            BlueCatPath path = PATHS.resolve(names, request);
            position = operatorAt;
            return new BlueCatPredicate(path, request, syntax).filter(operator, values);
        } catch (Refusal refusal) {
            request.report(PARAMETER, refusal.at(position));
            return Filter.never();
        }
    }

    private String path() {
        String first = name();
        if (scanner.token() != Token.DOT) {
            return first;
        }
        StringBuilder path = new StringBuilder(first);
        while (scanner.take(Token.DOT)) {
            path.append('.').append(name());
        }
        return path.toString();
    }

    private String name() {
        if (scanner.token() != Token.WORD) {
            throw scanner.unexpected("a field name");
        }
        return scanner.next();
    }

    private List<BlueCatLiteral> arguments(String operator, int operatorAt) {
        if (!scanner.take(Token.OPEN)) {
            throw Refusal.expected(
                            Problem.Code.INVALID_SYNTAX,
                            "a value, with text in quotes, or an operator and '('",
                            operator)
                    .at(operatorAt);
        }
        BlueCatLiteral first = literal();
        if (scanner.take(Token.CLOSE)) {
            return List.of(first);
        }
        BlueCatOperator known = BlueCatOperator.spelled(operator);
        if (known != null && known != BlueCatOperator.IN) {
            throw scanner.unexpected("')', since only 'in' takes several values");
        }
        request.budget().listValues(1);
        List<BlueCatLiteral> values = new ArrayList<>(FEW);
        values.add(first);
        while (scanner.take(Token.COMMA)) {
            request.budget().listValues(1);
            values.add(literal());
        }
        scanner.require(Token.CLOSE, "')'");
        return values;
    }

    private BlueCatLiteral literal() {
        Form form =
                switch (scanner.token()) {
                    case STRING -> Form.STRING;
                    case NUMBER -> Form.NUMBER;
                    default -> keywordForm();
                };
        if (form == null) {
            throw scanner.unexpected("a quoted string, a number, true, false or null");
        }
        int position = scanner.position();
        return new BlueCatLiteral(form, scanner.next(), position);
    }

    private @Nullable Form keywordForm() {
        if (scanner.isWord("true") || scanner.isWord("false")) {
            return Form.BOOLEAN;
        }
        return scanner.isWord("null") ? Form.NULL : null;
    }
}
