package dev.filterable.internal.util;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a typo was meant to be. */
public final class Suggestions {

    private static final String OPENING = "Did you mean ";

    private Suggestions() {}

    /** Returns " Did you mean 'x'?" for a near miss, and nothing for nonsense. */
    public static String didYouMean(String typed, Iterable<String> candidates) {
        String nearest = nearest(typed, candidates);
        return nearest == null ? "" : " " + OPENING + "'" + nearest + "'?";
    }

    /**
     * Returns the suggestion that ends a message, or the empty text. An application may pass problems on as a plain list,
     * and a {@code Problem} is a released record that cannot gain a component, so only its message can carry this.
     */
    public static String atEndOf(String message) {
        int start = message.lastIndexOf(OPENING);
        return start < 0 ? "" : message.substring(start);
    }

    private static @Nullable String nearest(String typed, Iterable<String> candidates) {
        String plain = plain(typed);
        int tooFar = plain.length() <= 4 ? 2 : 3;
        String nearest = null;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - typed.length()) > candidate.length() || candidate.equals(typed)) {
                continue;
            }
            int distance = distance(plain, plain(candidate));
            if (distance < tooFar && distance < plain.length()) {
                tooFar = distance;
                nearest = candidate;
            }
        }
        return nearest;
    }

    /** Letter case and underscores cost nothing, so that another dialect's spelling is always near. */
    private static String plain(String name) {
        return name.replace("_", "").toLowerCase(Locale.ROOT);
    }

    /** Counts insertions, deletions, substitutions and swaps of neighbours. */
    private static int distance(String a, String b) {
        int lengthGap = Math.abs(a.length() - b.length());
        if (lengthGap > 2) {
            return lengthGap;
        }
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int substitution = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(substitution, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
