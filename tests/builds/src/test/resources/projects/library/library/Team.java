package library;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterValue;
import org.jspecify.annotations.Nullable;

/**
 * People who work together.
 *
 * @param name what they call themselves
 * @param motto what they stand for
 */
@Filterable
public record Team(long id, String name, @Nullable String motto, @FilterField(ranked = true) Size size) {
    public enum Size {
        @FilterValue("s")
        SMALL,
        @FilterValue("m")
        MEDIUM,
        @FilterValue("l")
        LARGE
    }
}
