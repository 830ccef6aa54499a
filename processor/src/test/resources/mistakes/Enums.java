package mistakes;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterValue;

@Filterable
record Enums(Clashing first, Clashing again, Closed closed, Mixed mixed, Alike alike) {
    enum Clashing {
        ON,
        @FilterValue("ON") // [FilterableEnumValue] Clashing.UP has the wire value 'ON', but so has Clashing.ON
        UP,
        @FilterValue("") // [FilterableEnumValue] has an empty wire value
        NONE
    }

    enum Closed {
        A;

        @JsonValue
        private final String label = "a"; // [FilterableEnumValue] cannot read the @JsonValue of Closed
    }

    enum Mixed {
        @FilterValue("a")
        A,
        B; // [FilterableEnumValue] Put @FilterValue on every constant, or on none

        @JsonValue
        public String label() {
            return name();
        }
    }

    enum Alike {
        A("same"),
        B("same"); // [FilterableEnumValue] Alike.B has the wire value 'same'

        @JsonValue
        final String label;

        Alike(String label) {
            this.label = label;
        }
    }
}
