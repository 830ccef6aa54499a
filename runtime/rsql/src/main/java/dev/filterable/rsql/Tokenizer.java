package dev.filterable.rsql;

import dev.filterable.Problem;
import dev.filterable.dialect.Refusal;

/** Cuts an expression into tokens, one at a time, just as rsql-parser does. */
final class Tokenizer {
    enum Token {
        WORD,
        OPERATOR,
        AND,
        OR,
        OPEN,
        CLOSE,
        END,
        /** Text that is no token. It is refused only when the parser gets there, so that earlier problems are reported too. */
        INVALID
    }

    private static final String AND_KEYWORD = " and ";
    private static final String OR_KEYWORD = " or ";

    private final String expression;
    private Token token = Token.END;
    private int start;
    private int end;
    private String text = "";

    Tokenizer(String expression) {
        this.expression = expression;
        advance();
    }

    /** Returns a value as a word, in quotes if it needs them. */
    static String asWord(String value) {
        boolean isBare = !value.isEmpty() && value.chars().noneMatch(Tokenizer::endsBareWord);
        return isBare ? value : "'" + value.replace("\\", "\\\\").replace("'", "\\'") + "'";
    }

    boolean isAt(Token expected) {
        return token == expected;
    }

    /** Returns the index of the current token. */
    int position() {
        return start;
    }

    /** Moves past the current token if it is the expected one. */
    boolean skip(Token expected) {
        if (token != expected) {
            return false;
        }
        advance();
        return true;
    }

    /** Moves past a token that must be there, and returns its text if it is a word or an operator. */
    String take(Token expected, String description) {
        if (token != expected) {
            throw unexpected(description).at(start);
        }
        String taken = text;
        advance();
        return taken;
    }

    private void advance() {
        start = end;
        while (charAt(start) == ' ') {
            if (expression.startsWith(AND_KEYWORD, start)) {
                found(Token.AND, start + AND_KEYWORD.length());
                return;
            }
            if (expression.startsWith(OR_KEYWORD, start)) {
                found(Token.OR, start + OR_KEYWORD.length());
                return;
            }
            start++;
        }
        switch (charAt(start)) {
            case -1 -> found(Token.END, start);
            case ';' -> found(Token.AND, start + 1);
            case ',' -> found(Token.OR, start + 1);
            case '(' -> found(Token.OPEN, start + 1);
            case ')' -> found(Token.CLOSE, start + 1);
            case '~' -> found(Token.INVALID, start + 1);
            case '<', '>' -> foundWithText(Token.OPERATOR, charAt(start + 1) == '=' ? start + 2 : start + 1);
            case '!' -> readOperatorEndingAt(start + 1);
            case '=' -> readOperatorEndingAt(afterLetters(start + 1));
            case '\'', '"' -> readQuotedWord();
            default -> readBareWord();
        }
    }

    /** Returns the character at an index, or -1 past the end. */
    private int charAt(int index) {
        return index < expression.length() ? expression.charAt(index) : -1;
    }

    private void found(Token kind, int endIndex) {
        token = kind;
        end = endIndex;
    }

    private void foundWithText(Token kind, int endIndex) {
        found(kind, endIndex);
        text = expression.substring(start, endIndex);
    }

    private int afterLetters(int from) {
        int index = from;
        while (isAsciiLetter(charAt(index))) {
            index++;
        }
        return index;
    }

    private static boolean isAsciiLetter(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    private void readOperatorEndingAt(int last) {
        if (charAt(last) == '=') {
            foundWithText(Token.OPERATOR, last + 1);
        } else {
            found(Token.INVALID, last);
        }
    }

    private void readBareWord() {
        int index = start;
        while (!endsBareWord(charAt(index))) {
            index++;
        }
        foundWithText(Token.WORD, index);
    }

    private static boolean endsBareWord(int c) {
        return switch (c) {
            case -1, ' ', '"', '\'', '(', ')', ';', ',', '=', '<', '>', '!', '~' -> true;
            default -> false;
        };
    }

    private void readQuotedWord() {
        int quote = charAt(start);
        StringBuilder word = new StringBuilder();
        int index = start + 1;
        while (charAt(index) != quote) {
            if (charAt(index) == '\\') {
                index++;
            }
            if (index >= expression.length()) {
                found(Token.INVALID, expression.length());
                return;
            }
            word.append(expression.charAt(index++));
        }
        found(Token.WORD, index + 1);
        text = word.toString();
    }

    private Refusal unexpected(String description) {
        if (token == Token.END) {
            return new Refusal(Problem.Code.INVALID_SYNTAX, "Expected " + description + ", but the filter ends here.");
        }
        int first = charAt(start);
        if (token == Token.INVALID && (first == '\'' || first == '"')) {
            return new Refusal(
                    Problem.Code.INVALID_TOKEN,
                    "This quote is never closed. End the value with " + (char) first
                            + ", and put a backslash before a quote or a backslash inside it.");
        }
        return Refusal.expected(Problem.Code.INVALID_SYNTAX, description, expression.substring(start, end))
                .plus(advice());
    }

    /** Guesses what the caller meant by the current token. */
    private String advice() {
        if (token == Token.INVALID || token == Token.OPERATOR) {
            return " The test for equality is ==. Put a value in quotes if it has any of = < > ! ~ in it.";
        }
        if (token != Token.WORD) {
            return "";
        }
        if (text.equalsIgnoreCase("and") || text.equalsIgnoreCase("or")) {
            return " Write 'and' and 'or' in lower case, with a space on each side.";
        }
        return " Put a value in quotes if it has a space or a quote in it. In a URL, + means a space, so write a plus as %2B.";
    }
}
