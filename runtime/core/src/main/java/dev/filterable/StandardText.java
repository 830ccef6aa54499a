package dev.filterable;

import java.time.DateTimeException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A spelling of values that a standard fixes, such as that of a duration or a language tag.
 *
 * @param format its name in OpenAPI
 * @param description what an error says was expected, with an example
 * @param parser throws an {@code IllegalArgumentException} or a {@code DateTimeException} for a malformed text
 */
@Internal
@Experimental
public record StandardText(String format, String description, Function<String, Object> parser) {
    /** Returns the value that a text spells, or null if it is malformed. */
    public @Nullable Object parse(String text) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException | DateTimeException malformed) {
            return null;
        }
    }
}
