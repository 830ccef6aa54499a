package dev.filterable.tck.internal.run;

import dev.filterable.tck.internal.rules.ApiResults;
import java.util.stream.Stream;

/** What a run tests. */
public enum Mode {
    ANY_DATA("any-data"),
    FIXTURE("fixture"),
    WHOLE_API(ApiResults.MODE);

    private final String label;

    Mode(String label) {
        this.label = label;
    }

    static Mode labelled(String label) {
        return Stream.of(values())
                .filter(mode -> mode.label.equals(label))
                .findFirst()
                .orElse(ANY_DATA);
    }

    /** The name in reports and recordings. */
    String label() {
        return label;
    }
}
