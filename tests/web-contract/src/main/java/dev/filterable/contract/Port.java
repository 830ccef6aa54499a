package dev.filterable.contract;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;

/** A row whose key is any text, and so has to survive a trip through a path. */
@Filterable
public record Port(@FilterField(key = true) String name) {}
