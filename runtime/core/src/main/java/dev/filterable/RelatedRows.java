package dev.filterable;

import java.util.List;

/**
 * Decides which related rows an envelope shows. An entity's own getters know nothing of tenants or permissions, so a
 * back end that hides rows attaches one of these with {@link ResultPage#withRelatedRows}.
 */
public interface RelatedRows {
    /**
     * Returns the rows to show, in the order to show them.
     *
     * @param related what the relation's accessor gave for one row; for a to-one relation, a list of one
     */
    <R> List<R> shown(Relation<?, R> relation, List<R> related);
}
