package dev.filterable.spring.internal.json;

import dev.filterable.Member;

/**
 * What the application's mapper does with a member that a schema exposes.
 *
 * @param cause completes the sentence "... because"; empty if the member is written as it is
 */
record MemberOutput(Class<?> rowType, Member<?> member, Outcome outcome, String cause) {
    enum Outcome {
        /** Its value is written as it is. */
        WRITTEN,
        /** It is written, but perhaps not with its own value, or not always. */
        ALTERED,
        /** The object that holds it is written as a whole, so nothing tells whether the member is. */
        UNKNOWN,
        /** It is never written. */
        OMITTED,
        /** It does not belong to the view. */
        OUT_OF_VIEW
    }

    boolean isWritten() {
        return outcome == Outcome.WRITTEN || outcome == Outcome.ALTERED;
    }
}
