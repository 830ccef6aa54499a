package dev.filterable.rsql;

import dev.filterable.Problem;
import dev.filterable.dialect.DialectRequest;
import dev.filterable.dialect.Refusal;
import java.util.ArrayList;
import java.util.List;

/** Reads one {@code sort} parameter as Spring Data does: names, then an optional direction, then an optional {@code ignorecase}. */
final class SortParser {
    static final String PARAMETER = "sort";

    private SortParser() {}

    static void read(String value, DialectRequest request) {
        List<String> items = new ArrayList<>(List.of(value.split(",", -1)));
        items.removeIf(String::isBlank);
        if (items.isEmpty()) {
            return;
        }
        boolean ignoreCase = removeIfLast(items, "ignorecase");
        boolean descending = removeIfLast(items, "desc");
        if (!descending) {
            removeIfLast(items, "asc");
        }
        if (items.isEmpty()) {
            throw Refusal.expected(Problem.Code.INVALID_ORDER_SYNTAX, "a field name first, as in name,desc", value);
        }
        for (int i = 0; i < items.size(); i++) {
            try {
                orderBy(items.get(i), descending, ignoreCase, request);
            } catch (Refusal refusal) {
                // After the first name, an unknown word is often a misspelt or misplaced direction.
                throw i == 0 || refusal.code() == Problem.Code.LIMIT_EXCEEDED
                        ? refusal
                        : refusal.plus(
                                " The direction is asc or desc, and stands last. For two directions, repeat sort.");
            }
        }
    }

    private static boolean removeIfLast(List<String> items, String word) {
        boolean isLast = !items.isEmpty() && items.get(items.size() - 1).equalsIgnoreCase(word);
        if (isLast) {
            items.remove(items.size() - 1);
        }
        return isLast;
    }

    private static void orderBy(String path, boolean descending, boolean ignoreCase, DialectRequest request) {
        if (ignoreCase) {
            request.orderByIgnoringCase(path, descending);
        } else {
            request.orderBy(path, descending);
        }
    }
}
