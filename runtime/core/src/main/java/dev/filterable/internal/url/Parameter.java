package dev.filterable.internal.url;

/** One decoded pair of a query string. */
public record Parameter(String name, String value) {}
