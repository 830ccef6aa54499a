package dev.filterable.internal.nautobot;

import java.util.List;

/** A key with the values to be written under it. */
record NautobotSpelling(String key, List<String> values, Repeat repeat) {

    /** What a further value under the key would do. */
    enum Repeat {
        /** It would be an alternative. */
        ANY,
        /** It would be a further condition. */
        ALL,
        /** It would be refused, or change the meaning in another way. */
        NONE
    }
}
