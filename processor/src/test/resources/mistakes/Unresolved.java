package mistakes;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterIgnore;
import java.util.List;

class Unresolved {
    @Filterable
    record Order(
            List<Missing> lines, // [FilterableUnresolved] Order.lines uses the type Missing
            @FilterField(name = Absent.NAME) String note, // [FilterableUnresolved] a name in @FilterField
            @FilterIgnore Missing ignored,
            String password) {} // [FilterableCredential] Order.password

    @Filterable
    static class Orphan extends Missing { // [FilterableUnresolved] Orphan uses the type Missing
        int id;
    }
}
