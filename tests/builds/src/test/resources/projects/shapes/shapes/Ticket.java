package shapes;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.filterable.Filterable;
import java.util.List;
import java.util.Locale;

@Filterable
record Ticket(State state, Size size, Rank rank, Mood mood, List<State> history) {
    enum State {
        OPEN("open"),
        IN_PROGRESS("in-progress");

        private final String label;

        State(String label) {
            this.label = label;
        }

        @JsonValue
        String label() {
            return label;
        }
    }

    enum Size {
        SMALL,
        EXTRA_LARGE;

        @JsonValue
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    enum Rank {
        LOW(1),
        HIGH(10);

        @JsonValue
        private final int code;

        Rank(int code) {
            this.code = code;
        }

        public int getCode() {
            return code;
        }
    }

    enum Mood {
        CALM,
        CROSS;

        @JsonValue
        public String reversed() {
            return new StringBuilder(name()).reverse().toString();
        }
    }
}
