package dev.filterable.rsql;

import dev.filterable.Problem;
import dev.filterable.dialect.Criterion;
import dev.filterable.dialect.DialectRequest;
import dev.filterable.dialect.FieldPath;
import dev.filterable.dialect.Refusal;
import dev.filterable.rsql.Tokenizer.Token;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads an expression by recursive descent, in one pass. A syntax error ends the reading. A comparison that is well
 * formed but invalid is recorded, and the reading goes on.
 */
final class FilterParser {
    static final String PARAMETER = "filter";

    private final Tokenizer tokens;
    private final DialectRequest request;

    private FilterParser(String expression, DialectRequest request) {
        this.tokens = new Tokenizer(expression);
        this.request = request;
    }

    static void read(String expression, DialectRequest request) {
        if (!expression.isBlank()) {
            request.where(new FilterParser(expression, request).whole().sharingRelatedRows());
        }
    }

    private Criterion whole() {
        Criterion criterion = disjunction();
        tokens.take(Token.END, "';', ',' or the end of the filter");
        return criterion;
    }

    private Criterion disjunction() {
        Criterion first = conjunction();
        if (!tokens.isAt(Token.OR)) {
            return first;
        }
        List<Criterion> alternatives = new ArrayList<>();
        alternatives.add(first);
        while (tokens.skip(Token.OR)) {
            alternatives.add(conjunction());
        }
        return request.anyOf(alternatives);
    }

    private Criterion conjunction() {
        Criterion first = constraint();
        if (!tokens.isAt(Token.AND)) {
            return first;
        }
        List<Criterion> parts = new ArrayList<>();
        parts.add(first);
        while (tokens.skip(Token.AND)) {
            parts.add(constraint());
        }
        return request.allOf(parts);
    }

    private Criterion constraint() {
        int position = tokens.position();
        if (!tokens.skip(Token.OPEN)) {
            return comparison();
        }
        try {
            Criterion group = request.group(this::disjunction);
            tokens.take(Token.CLOSE, "';', ',' or ')'");
            return group;
        } catch (Refusal refusal) {
            throw refusal.at(position);
        }
    }

    private Criterion comparison() {
        int namePosition = tokens.position();
        String name = tokens.take(Token.WORD, "a field name or '('");
        int operatorPosition = tokens.position();
        String symbol = tokens.take(Token.OPERATOR, "an operator such as == or =in=");
        int valuesPosition = tokens.position();
        List<String> values = values();

        return request.attempt(namePosition, () -> {
            FieldPath field = request.field(name);
            try {
                return Operator.spelled(symbol).apply(field, values);
            } catch (Refusal refusal) {
                throw refusal.at(refusal.code() == Problem.Code.UNSUPPORTED_LOOKUP ? operatorPosition : valuesPosition);
            }
        });
    }

    private List<String> values() {
        if (!tokens.skip(Token.OPEN)) {
            return tokens.isAt(Token.WORD) || tokens.isAt(Token.INVALID) ? List.of(value()) : List.of();
        }
        List<String> values = new ArrayList<>();
        if (!tokens.isAt(Token.CLOSE)) {
            do {
                values.add(value());
            } while (tokens.skip(Token.OR));
        }
        tokens.take(Token.CLOSE, "',' or ')'");
        return values;
    }

    private String value() {
        return tokens.take(Token.WORD, "a value");
    }
}
