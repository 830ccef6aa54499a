package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.explore.Explorer;
import dev.filterable.tck.internal.fixture.FixtureExtras;
import dev.filterable.tck.internal.probe.Grammar;
import dev.filterable.tck.internal.protocol.Protocol;

/** Everything that the kit knows about one dialect. {@link Dialects} has one for each. */
public record Dialect(String name, Protocol protocol, Grammar grammar, Explorer explorer, FixtureExtras fixture) {}
