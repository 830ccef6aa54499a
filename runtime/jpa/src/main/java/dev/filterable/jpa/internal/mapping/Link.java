package dev.filterable.jpa.internal.mapping;

import java.util.List;

/**
 * How one relation is stored.
 *
 * @param steps the attributes that lead to it: any embedded objects, then the relation itself
 * @param target the related rows
 * @param byForeignKey whether the row's own column tells if there is a related row, and its id
 */
public record Link(List<String> steps, Table target, boolean byForeignKey) {}
