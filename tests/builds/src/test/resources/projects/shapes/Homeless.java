import dev.filterable.Filterable;

/** Lives in the default package. */
@Filterable
record Homeless(int id, String name, OS os) {}
