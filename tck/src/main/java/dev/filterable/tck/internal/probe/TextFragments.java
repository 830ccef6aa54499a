package dev.filterable.tck.internal.probe;

import dev.filterable.tck.internal.io.Texts;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cuts and bends real text into values to filter by. Positions count code points. */
public final class TextFragments {
    private static final Pattern WORD = Pattern.compile("[A-Za-z]{3,8}");

    private TextFragments() {}

    static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    static String cut(String text, int from, int to) {
        int start = text.offsetByCodePoints(0, Math.max(0, Math.min(from, length(text))));
        int end = text.offsetByCodePoints(0, Math.max(0, Math.min(to, length(text))));
        return text.substring(start, Math.max(start, end));
    }

    /** The text without its last character, unless that would leave nothing. */
    public static String shortened(String text) {
        return cut(text, 0, Math.max(1, length(text) - 1));
    }

    public static String swapCase(String text) {
        StringBuilder swapped = new StringBuilder();
        text.codePoints()
                .map(point ->
                        Character.isUpperCase(point) ? Character.toLowerCase(point) : Character.toUpperCase(point))
                .forEach(swapped::appendCodePoint);
        return swapped.toString();
    }

    static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }

    static String withoutAccents(String text) {
        return isAscii(text)
                ? text
                : Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    }

    /** Whether every dialect takes the text as it stands. */
    public static boolean isPlain(String text) {
        return text.matches("[A-Za-z0-9]+([ -][A-Za-z0-9]+)*")
                && !Texts.lower(text).matches("null|none|nil");
    }

    /** The runs of three to eight ASCII letters in a text. */
    public static Stream<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group);
    }

    /** The whole text, its ends and its middle, and the parts around each character that a server may mistreat. */
    static List<String> of(String text) {
        int length = length(text);
        List<String> pieces = new ArrayList<>(List.of(text, cut(text, 0, 3), cut(text, length - 3, length)));
        pieces.add(cut(text, 1, Math.min(length - 1, 5)));
        int[] points = text.codePoints().limit(40).toArray();
        for (int i = 0; i < points.length; i++) {
            if (isAwkward(points[i])) {
                pieces.addAll(List.of(cut(text, i - 1, i + 2), cut(text, 0, i + 1), cut(text, i, length)));
            }
        }
        return pieces;
    }

    static boolean isAwkward(int point) {
        return point > 127 || !Character.isLetterOrDigit(point);
    }

    /** Near misses: each finds the text only on a server that makes one of the usual mistakes. */
    static List<String> bent(String piece) {
        int length = length(piece);
        List<String> bent = new ArrayList<>(List.of(swapCase(piece), withoutAccents(piece), piece + " "));
        for (String wildcard : List.of("%", "_", "*", ".", "?")) {
            bent.add(cut(piece, 0, length / 2) + wildcard + cut(piece, length / 2 + 1, length));
        }
        Stream.of("%", "_", "\\").forEach(special -> bent.add(piece + special));
        bent.add(piece.replace(' ', '+'));
        bent.add(piece + "," + Literal.NONSENSE);
        return bent;
    }
}
