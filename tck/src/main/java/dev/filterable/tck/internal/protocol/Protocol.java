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

    default boolean isList(JsonNode body) {
        return body.path(rowsKey()).isArray();
    }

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

    /** The rule that a row breaks if a filter through a to-many relation lists or counts it twice, if there is one. */
    default Optional<String> distinctRule() {
        return Optional.empty();
    }

    /** Whether an envelope links to other pages. If not, {@link #page} works out the request for the next one. */
    default boolean hasLinks() {
        return true;
    }

    /** The size of the whole collection, where an envelope gives it beside the number of matches. */
    default Optional<Long> collectionSize(JsonNode body) {
        return Optional.empty();
    }

    /** The page size in force, where an envelope gives it. */
    default Optional<Long> pageSize(JsonNode body) {
        return Optional.empty();
    }

    Page page(Request request, JsonNode body);

    /** Checks what an envelope says against itself and its request. */
    void inspect(Request request, Page page, Inspection inspection);

    /** What the body of this refusal lacks, if anything. */
    Optional<String> errorFlaw(int status, JsonNode body);

    /** The media type that a refusal must have, if the dialect prescribes one. */
    default Optional<String> errorMediaType() {
        return Optional.empty();
    }

    /** How a request says which page it wants. */
    enum Position {
        OFFSET,
        /** As in Django REST Framework, which also takes {@code page=last} and answers 404 past the end. */
        PAGE_FROM_ONE,
        PAGE_FROM_ZERO
    }

    /** A dialect's paging parameters, their limits and their rules. */
    record Paging(String sizeName, Position position, int defaultSize, int largestSize, String sizeRule, String rule) {
        public List<Param> size(int rows) {
            return Param.list(sizeName, rows);
        }

        public boolean byNumber() {
            return position != Position.OFFSET;
        }

        public String positionName() {
            return byNumber() ? "page" : "offset";
        }

        /** Asks for the page at an index that counts from 0. */
        public List<Param> page(int index, int size) {
            int value =
                    switch (position) {
                        case OFFSET -> index * size;
                        case PAGE_FROM_ONE -> index + 1;
                        case PAGE_FROM_ZERO -> index;
                    };
            return Param.join(size(size), Param.list(positionName(), value));
        }
    }
}
