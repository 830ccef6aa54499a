package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.explore.CollectionPreview;
import dev.filterable.tck.internal.explore.Explorer;
import dev.filterable.tck.internal.fixture.FixtureExtras;
import dev.filterable.tck.internal.probe.Grammar;
import dev.filterable.tck.internal.protocol.Protocol;
import dev.filterable.tck.result.CannotRunException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the kit knows about one dialect. {@link Dialects} has one for each.
 *
 * @param explorer makes the explorer for one any-data run
 * @param fixture null if the fixture has no cases in this dialect
 */
public record Dialect(
        String name,
        Protocol protocol,
        Grammar grammar,
        Function<CollectionPreview, Explorer> explorer,
        @Nullable FixtureExtras fixture) {

    /** What a fixture run needs, or a refusal to start one. */
    public FixtureExtras requireFixture() {
        if (fixture == null) {
            throw new CannotRunException("Fixture mode has no cases for the " + name
                    + " dialect. Leave out --fixture, and give the URL of one collection, or add --all.");
        }
        return fixture;
    }
}
