package shapes;

import dev.filterable.Filterable;

@Filterable
final class Fluent {
    private String title;

    String title() {
        return title;
    }

    Fluent title(String changed) {
        title = changed;
        return this;
    }
}
