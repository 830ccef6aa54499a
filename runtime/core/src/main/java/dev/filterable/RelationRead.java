package dev.filterable;

import java.util.List;

/**
 * A relation that an envelope follows, which a back end can load for all rows of a page at once.
 *
 * @param relation the relation
 * @param keyOnly true if the envelope is known to read nothing of the related rows but their key
 * @param onward the relations that it follows from the related rows
 */
@Experimental
public record RelationRead(Relation<?, ?> relation, boolean keyOnly, List<RelationRead> onward) {
    /** Copies the onward relations. */
    public RelationRead {
        onward = List.copyOf(onward);
    }
}
