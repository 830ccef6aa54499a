package toys;

import dev.filterable.Filterable;
import made.Letters;

@Filterable(converters = Letters.class, shortcuts = @Filterable.Shortcut(name = "maker", path = "toy.makers"))
public record Box(Toy toy, char size) {}
