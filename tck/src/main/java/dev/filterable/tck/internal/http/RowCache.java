package dev.filterable.tck.internal.http;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what was made of each row's text. A run receives the same rows hundreds of times, and would otherwise
 * spend most of its time scanning and parsing them.
 */
public final class RowCache<T> {
    /** Enough to include the key, which rows show first. */
    private static final int START_LENGTH = 160;

    private static final long MOST_CHARACTERS_KEPT = 8_000_000;

    private final Function<String, T> compute;
    private final Map<String, T> values = new HashMap<>();
    private final Map<String, String> rowsByStart = new HashMap<>();
    private long charactersKept;

    public RowCache(Function<String, T> compute) {
        this.compute = compute;
    }

    /** As {@link PageText#of}, without scanning the rows that are known. */
    public PageText cut(String body) {
        return PageText.of(body, at -> knownRowAt(body, at));
    }

    private @Nullable String knownRowAt(String body, int at) {
        String row = rowsByStart.get(body.substring(at, Math.min(body.length(), at + START_LENGTH)));
        boolean same = row != null && row.equals(body.substring(at, Math.min(body.length(), at + row.length())));
        return same ? row : null;
    }

    public T valueOf(String row) {
        T known = values.get(row);
        if (known != null) {
            return known;
        }
        if (charactersKept > MOST_CHARACTERS_KEPT) {
            values.clear();
            rowsByStart.clear();
            charactersKept = 0;
        }
        T value = compute.apply(row);
        values.put(row, value);
        if (row.length() >= START_LENGTH) {
            rowsByStart.put(row.substring(0, START_LENGTH), row);
        }
        charactersKept += row.length();
        return value;
    }
}
