package dev.filterable.jpa.internal.fragment;

/** What a column in {@link IpFormat} holds. */
public enum IpColumnContent {
    /** Addresses with any prefix length. */
    ADDRESSES,
    /** Only networks, which have no host bits set. */
    BLOCKS
}
