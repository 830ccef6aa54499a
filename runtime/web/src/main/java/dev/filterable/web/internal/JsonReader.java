package dev.filterable.web.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the JSON that this library writes, into mutable maps and lists. It never sees a request, so it does not check
 * the syntax. It exists because this module must not choose a JSON library for the application.
 */
public final class JsonReader {
    private final String json;
    private int position;

    private JsonReader(String json) {
        this.json = json;
    }

    public static Map<String, Object> readObject(String json) {
        return JsonTrees.at(new JsonReader(json).value());
    }

    private @Nullable Object value() {
        return switch (peek()) {
            case '{' -> object();
            case '[' -> array();
            case '"' -> string();
            default -> literal();
        };
    }

    private Map<String, @Nullable Object> object() {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        position++;
        while (peek() != '}') {
            object.put(string(), value());
        }
        position++;
        return object;
    }

    private List<@Nullable Object> array() {
        List<@Nullable Object> items = new ArrayList<>();
        position++;
        while (peek() != ']') {
            items.add(value());
        }
        position++;
        return items;
    }

    private String string() {
        StringBuilder text = new StringBuilder();
        position++;
        for (char c = next(); c != '"'; c = next()) {
            text.append(c == '\\' ? escaped() : c);
        }
        return text.toString();
    }

    private char escaped() {
        char c = next();
        return switch (c) {
            case 'b' -> '\b';
            case 'f' -> '\f';
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            case 'u' -> {
                position += 4;
                yield (char) Integer.parseInt(json, position - 4, position, 16);
            }
            default -> c;
        };
    }

    private @Nullable Object literal() {
        int start = position;
        while (" \n,]}".indexOf(json.charAt(position)) < 0) {
            position++;
        }
        String word = json.substring(start, position);
        return switch (word) {
            case "null" -> null;
            case "true", "false" -> Boolean.valueOf(word);
            default -> number(word);
        };
    }

    private static Number number(String word) {
        if (word.matches("-?\\d{1,9}")) {
            return Integer.valueOf(word);
        }
        return word.matches("-?\\d+") ? new BigInteger(word) : new BigDecimal(word);
    }

    /** Returns the first character of the next value or closing bracket. */
    private char peek() {
        while (" \n,:".indexOf(json.charAt(position)) >= 0) {
            position++;
        }
        return json.charAt(position);
    }

    private char next() {
        return json.charAt(position++);
    }
}
