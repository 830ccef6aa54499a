package dev.filterable.quickstart;

import dev.filterable.Filterable;
import dev.filterable.Lookup;

@Filterable(lookups = {Lookup.EXACT, Lookup.ICONTAINS, Lookup.GTE})
public record Book(long id, String title, Integer pageCount) {}
