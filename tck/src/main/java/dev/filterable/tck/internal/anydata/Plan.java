package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.model.Declarations;
import dev.filterable.tck.internal.model.Profile;
import java.time.Instant;

/**
 * Everything that decides which requests an any-data run sends.
 *
 * @param budget the most requests, or 0 to leave that to the kit
 * @param revision the kit's way of choosing requests; a replay uses the one that its recording was made with
 */
public record Plan(
        String dialect,
        String path,
        long seed,
        Instant now,
        int budget,
        Profile profile,
        Declarations declarations,
        int revision) {
    public static final int FIRST_REVISION = 1;
    public static final int LATEST_REVISION = 2;

    public Plan with(long otherSeed, int otherBudget, Profile otherProfile, Declarations otherDeclarations) {
        return new Plan(dialect, path, otherSeed, now, otherBudget, otherProfile, otherDeclarations, revision);
    }

    /** The first revision could cut a text inside a surrogate pair, and its recordings hold only that request. */
    boolean cutsByCodePoint() {
        return revision > FIRST_REVISION;
    }
}
