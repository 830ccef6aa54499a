package dev.filterable.project;

/** An application's own value type, in the manual's examples. */
record Money(long cents) {}
