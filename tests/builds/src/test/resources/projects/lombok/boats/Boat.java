package boats;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.filterable.Filterable;
import lombok.AccessLevel;
import lombok.Data;
import lombok.EqualsAndHashCode;
import lombok.Getter;
import lombok.RequiredArgsConstructor;

@Data
@EqualsAndHashCode(callSuper = false)
@Filterable
public class Boat extends Registered<Long> {
    @Getter
    @RequiredArgsConstructor
    public enum Rig {
        SLOOP("one-mast"),
        KETCH("two-masts");

        @JsonValue
        private final String label;
    }

    /** What the stern says. */
    private String name;

    private boolean afloat;
    private Boolean isInsured;
    private Rig rig;
    Harbour harbour;

    @Getter(AccessLevel.NONE)
    private String logbook;
}
