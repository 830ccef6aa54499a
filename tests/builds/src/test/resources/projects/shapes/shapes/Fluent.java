package shapes;

import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import dev.filterable.Filterable;

@Filterable
@JsonIncludeProperties("title")
final class Fluent {
    private String title;
    String notIncluded;

    String title() {
        return title;
    }

    Fluent title(String changed) {
        title = changed;
        return this;
    }
}
