package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.model.Declarations;
import dev.filterable.tck.internal.model.Profile;
import java.time.Instant;

/** Everything that decides which requests an any-data run sends. A budget of 0 leaves it to the kit. */
public record Plan(
        String dialect, String path, long seed, Instant now, int budget, Profile profile, Declarations declarations) {

    public Plan with(long otherSeed, int otherBudget, Profile otherProfile, Declarations otherDeclarations) {
        return new Plan(dialect, path, otherSeed, now, otherBudget, otherProfile, otherDeclarations);
    }
}
