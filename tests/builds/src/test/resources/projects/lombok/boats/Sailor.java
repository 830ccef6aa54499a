package boats;

import dev.filterable.Filterable;
import lombok.AllArgsConstructor;
import lombok.Getter;
import lombok.experimental.Accessors;

@Getter
@AllArgsConstructor
@Accessors(fluent = true)
@Filterable
public class Sailor {
    private final String name;
    private final int age;
}
