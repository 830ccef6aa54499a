package shapes;

import dev.filterable.Filterable;

@Filterable
public class Obsolete {
    @Deprecated
    public enum Age {
        OLD
    }

    @Deprecated(forRemoval = true)
    public int doomed;

    private final Age age = Age.OLD;

    public Age getAge() {
        return age;
    }
}
