package dev.filterable.internal.nautobot;

import dev.filterable.internal.url.Parameter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A key with the values to be written under it.
 *
 * @param family the filter on the IP family that must go with it, since the product mixes IPv4 and IPv6
 */
record NautobotTerm(String key, List<String> values, Repeat repeat, @Nullable Parameter family) {

    NautobotTerm(String key, List<String> values, Repeat repeat) {
        this(key, values, repeat, null);
    }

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
