package boats;

import dev.filterable.Filterable;
import lombok.AccessLevel;
import lombok.Builder;
import lombok.Getter;
import lombok.NonNull;
import lombok.Value;

@Value
@Builder
@Filterable
public class Harbour {
    long id;

    @NonNull
    String name;

    @Getter(AccessLevel.NONE)
    String chart;
}
