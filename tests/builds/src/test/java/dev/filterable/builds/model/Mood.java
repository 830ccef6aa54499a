package dev.filterable.builds.model;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.filterable.Filterable;

/** Has an enum whose wire values are known only once it runs. */
@Filterable
public record Mood(Level level) {
    public enum Level {
        CALM("quiet"),
        CROSS("loud");

        @JsonValue
        public final String label;

        Level(String label) {
            this.label = label.repeat(2);
        }
    }
}
