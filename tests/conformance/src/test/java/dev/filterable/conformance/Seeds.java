package dev.filterable.conformance;

/** How many seeds each any-data test tries. Raise it with {@code -Dtck.seeds=20}. */
final class Seeds {
    static final int COUNT = Integer.getInteger("tck.seeds", 1);

    private Seeds() {}
}
