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

    /**
     * Whether this replays a recording of release 0.1.0. Such a recording holds no verdicts, so the kit must ask and
     * judge as that release did.
     */
    public boolean isFirstRevision() {
        return revision == FIRST_REVISION;
    }
}
