package dev.filterable.spring.internal.json;

import dev.filterable.ResultPage;
import dev.filterable.rest.Envelope;
import org.jspecify.annotations.Nullable;

/** Writes a page in its dialect's envelope, for a JSON library that meets one inside another object. */
@FunctionalInterface
public interface PageWriter {
    /** Tells whether values of a class are sent in a dialect's envelope. */
    static boolean writes(Class<?> type) {
        return type == ResultPage.class || type == Envelope.class;
    }

    /**
     * Returns the JSON text of a {@link ResultPage} or an {@link Envelope}.
     *
     * @param activeView the view that the library is writing with, if any
     */
    String json(Object page, @Nullable Class<?> activeView);
}
