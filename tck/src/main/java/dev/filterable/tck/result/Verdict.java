package dev.filterable.tck.result;

import java.util.Locale;

/** What a run can say about one rule. */
public enum Verdict {
    /** At least one check could have failed, and none did. */
    PASSED,
    /** A check failed. */
    FAILED,
    /** A check failed, and the known-failures file lists the rule. */
    KNOWN_FAILURE,
    /** The server refused every request for the rule, and never declared that it would answer them. */
    NOT_OFFERED,
    /** No check reached the rule, or none could have failed on this data. */
    INCONCLUSIVE;

    /** The verdict as reports spell it, such as {@code not offered}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
