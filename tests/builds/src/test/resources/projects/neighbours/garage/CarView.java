package garage;

import dev.filterable.Filterable;

@Filterable
public record CarView(long id, String plate) {}
