package dev.filterable.tck.internal.http;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The text of a JSON body, cut at the edges of its rows without being parsed.
 *
 * @param rows the objects in the arrays that are members of the outermost object
 * @param gaps the text before each row, and then the text after the last
 */
public record PageText(List<String> rows, List<String> gaps) {
    private static final int DEPTH_OF_ROWS = 2;

    public static PageText of(String body) {
        return of(body, at -> null);
    }

    /** {@code knownRowAt} gives the row that starts at an index, or null if it has to be scanned. */
    static PageText of(String body, IntFunction<@Nullable String> knownRowAt) {
        List<String> rows = new ArrayList<>();
        List<String> gaps = new ArrayList<>();
        int depth = 0;
        int gapStart = 0;
        boolean inArray = false;
        for (int at = 0; at < body.length(); at++) {
            char next = body.charAt(at);
            if (next == '"') {
                at = closingQuote(body, at);
            } else if (next == '{' && depth == DEPTH_OF_ROWS && inArray) {
                String known = knownRowAt.apply(at);
                String row = known == null ? body.substring(at, endOfObject(body, at)) : known;
                gaps.add(body.substring(gapStart, at));
                rows.add(row);
                gapStart = at + row.length();
                at = gapStart - 1;
            } else if (next == '{' || next == '[') {
                if (++depth == DEPTH_OF_ROWS) {
                    inArray = next == '[';
                }
            } else if (next == '}' || next == ']') {
                depth--;
            }
        }
        gaps.add(body.substring(gapStart));
        return new PageText(rows, gaps);
    }

    private static int endOfObject(String body, int start) {
        int depth = 0;
        for (int at = start; at < body.length(); at++) {
            char next = body.charAt(at);
            if (next == '"') {
                at = closingQuote(body, at);
            } else if (next == '{') {
                depth++;
            } else if (next == '}' && --depth == 0) {
                return at + 1;
            }
        }
        return body.length();
    }

    private static int closingQuote(String body, int openingQuote) {
        int at = openingQuote + 1;
        while (at < body.length()) {
            char next = body.charAt(at);
            if (next == '"') {
                break;
            }
            at += next == '\\' ? 2 : 1;
        }
        return at;
    }

    /** The body, with other texts in the places of its rows. */
    public String with(List<String> otherRows) {
        List<String> parts = new ArrayList<>(List.of(gaps.get(0)));
        for (int i = 0; i < otherRows.size(); i++) {
            parts.add(otherRows.get(i));
            parts.add(gaps.get(i + 1));
        }
        return String.join("", parts);
    }
}
