package depot;

import dev.filterable.Filterable;
import dev.filterable.Lookup;

@Filterable(lookups = {Lookup.EXACT, Lookup.GTE})
record Port(int id, String label, short speed) {}
