package dev.filterable.internal.parse;

/** One decoded pair of a query string. */
public record Parameter(String name, String value) {}
