package dev.filterable.internal.bluecat;

import dev.filterable.Problem;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.url.RecentNames;
import dev.filterable.internal.util.Ascii;
import dev.filterable.internal.util.Excerpt;

/** Reads the tokens of an expression, one ahead. */
final class BlueCatScanner {
    /** The kinds of token. */
    enum Token {
        WORD,
        STRING,
        NUMBER,
        OPEN,
        CLOSE,
        COMMA,
        COLON,
        DOT,
        END
    }

    private final String text;
    private Token token = Token.END;
    private int start;
    private int end;
    private boolean hasEscape;

    BlueCatScanner(String text) {
        this.text = text;
        advance();
    }

    Token token() {
        return token;
    }

    int position() {
        return start;
    }

    boolean isWord(String word) {
        return token == Token.WORD && end - start == word.length() && text.startsWith(word, start);
    }

    boolean take(Token expected) {
        boolean found = token == expected;
        if (found) {
            advance();
        }
        return found;
    }

    boolean takeWord(String word) {
        return isWord(word) && take(Token.WORD);
    }

    /** Returns the token's text, a string's without its quotes and escapes, and moves on. */
    String next() {
        String content =
                switch (token) {
                    case STRING -> stringContent();
                    case WORD -> RecentNames.of(text, start, end);
                    default -> text.substring(start, end);
                };
        advance();
        return content;
    }

    void require(Token expected, String description) {
        if (!take(expected)) {
            throw unexpected(description);
        }
    }

    Refusal unexpected(String description) {
        String found = token == Token.END ? "the end of the filter" : Excerpt.of(text.substring(start, end));
        return new Refusal(Problem.Code.INVALID_SYNTAX, "Expected " + description + ", but got " + found + ".")
                .at(start);
    }

    private void advance() {
        start = end;
        while (start < text.length() && isSpace(text.charAt(start))) {
            start++;
        }
        if (start == text.length()) {
            token = Token.END;
            end = start;
            return;
        }
        char first = text.charAt(start);
        end = start + 1;
        token = switch (first) {
            case '(' -> Token.OPEN;
            case ')' -> Token.CLOSE;
            case ',' -> Token.COMMA;
            case ':' -> Token.COLON;
            case '.' -> Token.DOT;
            case '\'', '"' -> string(first);
            default -> first == '-' || Ascii.isDigit(first) ? number() : word();
        };
    }

    private Token string(char quote) {
        hasEscape = false;
        while (end < text.length() && text.charAt(end) != quote) {
            boolean escape = isEscape(end);
            hasEscape |= escape;
            end += escape ? 2 : 1;
        }
        if (end >= text.length()) {
            throw new Refusal(Problem.Code.INVALID_TOKEN, "This string is not closed. End it with " + quote + ".")
                    .at(start);
        }
        end++;
        return Token.STRING;
    }

    private boolean isEscape(int index) {
        return text.charAt(index) == '\\' && index + 1 < text.length() && "'\"\\".indexOf(text.charAt(index + 1)) >= 0;
    }

    private String stringContent() {
        if (!hasEscape) {
            return text.substring(start + 1, end - 1);
        }
        StringBuilder content = new StringBuilder();
        int index = start + 1;
        while (index < end - 1) {
            index += isEscape(index) ? 1 : 0;
            content.append(text.charAt(index++));
        }
        return content.toString();
    }

    private Token number() {
        end = Ascii.skipDigits(text, end);
        if (text.startsWith(".", end)) {
            end = Ascii.skipDigits(text, end + 1);
        }
        boolean hasWholePart = Ascii.isDigit(text.charAt(start)) || Ascii.skipDigits(text, start + 1) > start + 1;
        if (!hasWholePart
                || !Ascii.isDigit(text.charAt(end - 1))
                || (end < text.length() && isInWord(text.charAt(end)))) {
            throw unreadable("a number such as -12 or 9.99");
        }
        return Token.NUMBER;
    }

    private Token word() {
        if (!isInWord(text.charAt(start))) {
            throw unreadable("a name, a quoted string, a number or one of ( ) , : .");
        }
        while (end < text.length() && isInWord(text.charAt(end))) {
            end++;
        }
        return Token.WORD;
    }

    private static boolean isSpace(char c) {
        return (c <= ' ' || c >= 0x80) && Character.isWhitespace(c);
    }

    private static boolean isInWord(char c) {
        if (c >= 0x80) {
            return Character.isLetterOrDigit(c);
        }
        return Ascii.isLetter(c) || Ascii.isDigit(c) || c == '_' || c == '$' || c == '-';
    }

    private Refusal unreadable(String description) {
        return Refusal.expected(Problem.Code.INVALID_TOKEN, description, text.substring(start))
                .at(start);
    }
}
