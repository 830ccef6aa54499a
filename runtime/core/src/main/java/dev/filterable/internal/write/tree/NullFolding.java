package dev.filterable.internal.write.tree;

/** What becomes of a test for null on a member that is never null. */
public enum NullFolding {
    /** It is replaced by its answer. */
    FOLD,
    /** It stays in the filter. */
    KEEP
}
