package dev.filterable.processor.internal.model;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which Java properties of a related or embedded object requests may reach through the member that holds it.
 *
 * @param hidden those that they may not
 * @param shownOnly the only ones that they may, or null for no such limit
 */
public record Narrowing(List<String> hidden, @Nullable List<String> shownOnly) {
    public static final Narrowing NONE = new Narrowing(List.of(), null);

    /** Returns the same narrowing with the other names that its properties may have. */
    public Narrowing orNamedAsIn(Narrowing other) {
        return new Narrowing(
                union(hidden, other.hidden),
                shownOnly == null || other.shownOnly == null ? null : union(shownOnly, other.shownOnly));
    }

    private static List<String> union(List<String> some, List<String> others) {
        return Stream.concat(some.stream(), others.stream()).distinct().sorted().toList();
    }

    public boolean hides(String property) {
        return hidden.contains(property) || (shownOnly != null && !shownOnly.contains(property));
    }
}
