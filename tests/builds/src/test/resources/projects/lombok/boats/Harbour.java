package boats;

import dev.filterable.Filterable;
import lombok.Builder;
import lombok.NonNull;
import lombok.Value;

@Value
@Builder
@Filterable
public class Harbour {
    long id;

    @NonNull
    String name;
}
