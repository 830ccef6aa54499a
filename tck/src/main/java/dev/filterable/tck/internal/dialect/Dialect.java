package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.explore.CollectionPreview;
import dev.filterable.tck.internal.explore.Explorer;
import dev.filterable.tck.internal.fixture.FixtureExtras;
import dev.filterable.tck.internal.probe.Grammar;
import dev.filterable.tck.internal.protocol.Protocol;
import java.util.function.Function;

/**
 * Everything that the kit knows about one dialect. {@link Dialects} has one for each.
 *
 * @param explorer makes the explorer for one any-data run
 */
public record Dialect(
        String name,
        Protocol protocol,
        Grammar grammar,
        Function<CollectionPreview, Explorer> explorer,
        FixtureExtras fixture) {}
