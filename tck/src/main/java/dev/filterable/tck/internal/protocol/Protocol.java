package dev.filterable.tck.internal.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.http.Request;
import java.util.List;
import java.util.Optional;

/** How a dialect pages and wraps a list. */
public interface Protocol {
    /** The member of the envelope that holds the rows. */
    String rowsKey();

    Paging paging();

    /** What every request needs for its answer to show rows and a total. */
    default List<Param> listing() {
        return List.of();
    }

    /** What makes rows smaller without changing which come back. */
    default List<Param> lean() {
        return List.of();
    }

    /** The rule that a wrong total breaks. */
    default String totalRule() {
        return "envelope";
    }

    /** The size of the whole collection, where an envelope gives it beside the number of matches. */
    default Optional<Long> collectionSize(JsonNode body) {
        return Optional.empty();
    }

    Page page(Request request, JsonNode body);

    /** Checks what an envelope says against itself and its request. */
    void inspect(Request request, Page page, Inspection inspection);

    /** What the body of this refusal lacks, if anything. */
    Optional<String> errorFlaw(int status, JsonNode body);

    /** A dialect's paging parameters, their limits and their rules. Pages go by number or else by offset. */
    record Paging(String sizeName, boolean byNumber, int defaultSize, int largestSize, String sizeRule, String rule) {
        public List<Param> size(int rows) {
            return Param.list(sizeName, rows);
        }

        public String positionName() {
            return byNumber ? "page" : "offset";
        }

        /** Asks for the page at an index that counts from 0. */
        public List<Param> page(int index, int size) {
            return Param.join(size(size), Param.list(positionName(), byNumber ? index + 1 : index * size));
        }
    }
}
