package toys;

import dev.filterable.Filterable;
import java.util.List;
import made.Colour;
import made.Maker;

@Filterable
public record Toy(Colour colour, List<Maker> makers) {}
