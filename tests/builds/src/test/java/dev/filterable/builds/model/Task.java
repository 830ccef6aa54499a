package dev.filterable.builds.model;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.filterable.Filterable;
import java.util.Locale;

/** Has enums that give their wire values in each way that the processor can foresee. */
@Filterable
public record Task(State state, Size size, Rank rank) {
    public enum State {
        OPEN(1, "open"),
        IN_PROGRESS(2, "in-progress");

        public final int step;
        private final String label;

        State(int step, String text) {
            this.step = step;
            label = text;
        }

        @JsonValue
        public String label() {
            return this.label;
        }
    }

    public enum Size {
        SMALL,
        EXTRA_LARGE;

        @JsonValue
        public String wireValue() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public enum Rank {
        LOW(-1),
        HIGH(10);

        @JsonValue
        public final int code;

        Rank(int code) {
            this.code = code;
        }
    }
}
