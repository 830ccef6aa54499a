package depot;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;

@Filterable
record Region(long id, @FilterField(naturalKey = true) String slug, @FilterField(treeParent = true) Region parent) {}
