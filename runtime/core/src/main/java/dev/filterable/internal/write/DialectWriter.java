package dev.filterable.internal.write;

import dev.filterable.Paging;
import dev.filterable.Sort;
import dev.filterable.internal.request.PageSizes;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.write.paging.PageShape;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Node;
import dev.filterable.internal.write.tree.Unwritable;
import java.util.List;

/** One dialect, as a client speaks it. Each method throws {@link Unwritable} for what the dialect cannot say. */
public interface DialectWriter {

    /** Returns the parameters for a filter that is no constant. */
    List<Parameter> filter(Node filter, WriteAttempt attempt);

    /** Spells an order of one key or more. The caller has the parser confirm that it reads the same keys back. */
    List<Parameter> order(List<Sort<Object>> keys, WriteAttempt attempt);

    /** Returns the parameters for a page that is no larger than {@link #pageSizes} allows. */
    List<Parameter> page(Paging paging);

    PageSizes pageSizes();

    /** Returns where a response has its rows and its link to the next page. */
    PageShape pageShape();

    /** Throws a refusal if the vendor's product would not order by a key that the caller asked for. */
    default void refuseInProduct(Sort<Object> key, WriteAttempt attempt) {}

    /** Tells whether the server can order rows at all. */
    default boolean canOrder(WriteAttempt attempt) {
        return true;
    }

    /** Returns the parameters that ask for the number of matches, where the dialect does not give it unasked. */
    default List<Parameter> total() {
        return List.of();
    }
}
