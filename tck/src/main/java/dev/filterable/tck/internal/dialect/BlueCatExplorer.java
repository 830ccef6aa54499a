package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.explore.CollectionPreview;
import dev.filterable.tck.internal.explore.Explorer;
import dev.filterable.tck.internal.explore.References;
import dev.filterable.tck.internal.explore.RowSource;

/** BlueCat's rows name their relations by id, and its filters are named like the members. */
record BlueCatExplorer(CollectionPreview preview) implements Explorer {
    @Override
    public RowSource namedRows() {
        return new RowSource(preview.endpoint(), preview.key(), new References(preview).find());
    }
}
