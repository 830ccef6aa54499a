package dev.filterable.processor.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which Java properties of a related or embedded object requests may reach through the member that holds it.
 *
 * @param hidden those that they may not
 * @param shownOnly the only ones that they may, or null for no such limit
 */
public record Narrowing(List<String> hidden, @Nullable List<String> shownOnly) {
    public static final Narrowing NONE = new Narrowing(List.of(), null);

    public boolean hides(String property) {
        return hidden.contains(property) || (shownOnly != null && !shownOnly.contains(property));
    }
}
