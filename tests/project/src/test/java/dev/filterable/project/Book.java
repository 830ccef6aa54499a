package dev.filterable.project;

import dev.filterable.Filterable;
import dev.filterable.Lookup;

/** The record that the manual's examples speak of. */
@Filterable(lookups = {Lookup.EXACT, Lookup.ICONTAINS, Lookup.GTE})
record Book(long id, String title, Integer pageCount) {}
