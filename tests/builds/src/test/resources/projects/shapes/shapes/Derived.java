package shapes;

import dev.filterable.Filterable;
import java.util.List;
import shapes.base.Owned;

@Filterable
final class Derived extends Owned<Long, Fluent, String> {
    final double weight = 1.5;

    Derived() {
        super(7L, new Fluent().title("Emma"), List.of("new"));
    }
}
