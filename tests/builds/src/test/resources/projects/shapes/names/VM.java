package names;

import dev.filterable.Filter;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterMethod;

/** Shares its name with the constant of its own field. */
@Filterable
public record VM(java.lang.String vm, Field field, String string, OS os) {
    public enum OS {
        LINUX,
        BSD
    }

    @FilterMethod
    static Filter<VM> twin(java.lang.String name) {
        return VMFilters.VM.eq(name);
    }
}
