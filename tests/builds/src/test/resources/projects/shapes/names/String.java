package names;

import dev.filterable.Filterable;

/** Shares its name with a class of the JDK. */
@Filterable
public record String(int id) {}
