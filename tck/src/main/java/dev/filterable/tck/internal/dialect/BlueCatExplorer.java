package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.explore.Explorer;
import dev.filterable.tck.internal.explore.References;
import dev.filterable.tck.internal.explore.RowSource;
import dev.filterable.tck.internal.explore.Site;

/** BlueCat's rows name their relations by id, and its filters are named like the members. */
record BlueCatExplorer(Site site) implements Explorer {
    @Override
    public RowSource namedRows() {
        return new RowSource(site.endpoint(), site.key(), new References(site).find());
    }
}
