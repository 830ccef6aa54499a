package dev.filterable.contract;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;

/** A related row with a natural key, which Nautobot looks up while it parses. */
@Filterable
public record Author(long id, @FilterField(naturalKey = true) String slug) {}
