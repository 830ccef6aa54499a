package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.explore.Explorer;
import dev.filterable.tck.internal.explore.Relations;
import dev.filterable.tck.internal.explore.RowSource;
import dev.filterable.tck.internal.model.Declarations;

final class ManageIqExplorer implements Explorer {
    @Override
    public RowSource rows(Relations relations, Declarations declarations) {
        return relations.byAttributes(declarations);
    }
}
