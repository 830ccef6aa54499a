package dev.filterable.builds.model;

import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import java.util.UUID;

@Filterable(annotatedOnly = true, dialects = Dialect.NAUTOBOT)
public record Region(
        UUID id,
        @FilterField(naturalKey = true) String slug,
        @FilterField(treeParent = true) Region parent,
        String unlisted) {}
