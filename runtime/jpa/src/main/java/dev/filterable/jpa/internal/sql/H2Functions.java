package dev.filterable.jpa.internal.sql;

import com.google.re2j.Pattern;
import dev.filterable.Condition;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Pattern matching that H2 runs within its statements. Its own {@code like} and {@code regexp} backtrack without
 * bound, and no time-out interrupts them. Databases store this class's name, so it must not change.
 */
public final class H2Functions {
    /** A statement passes the same string for each row, so a pattern stays compiled as long as the statement runs. */
    private static final Map<String, Pattern> COMPILED = Collections.synchronizedMap(new WeakHashMap<>());

    private H2Functions() {}

    /** Tells whether an RE2 pattern is found in the text. */
    public static boolean regex(@Nullable String text, String pattern) {
        // The value must not hold its own key, hence the group.
        return text != null
                && COMPILED.computeIfAbsent(pattern, key -> Pattern.compile("(?:" + key + ")"))
                        .matcher(text)
                        .find();
    }

    /** Tells whether the text is these parts with anything between them. */
    public static boolean wildcard(@Nullable String text, String[] parts) {
        return new Condition.Wildcard(List.of(parts)).matcher().test(text);
    }
}
