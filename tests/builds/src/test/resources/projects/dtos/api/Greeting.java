package api;

import clinic.Owner;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterIgnore;

@Filterable(entity = Owner.class)
public record Greeting(String lastName, @FilterIgnore String salutation) {}
