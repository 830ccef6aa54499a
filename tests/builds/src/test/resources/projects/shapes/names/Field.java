package names;

import dev.filterable.Filterable;

/** Shares its name with a class of the runtime. */
@Filterable
public record Field(int id) {}
