package dev.filterable.internal.kit;

import dev.filterable.Problem;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.util.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * One {@code sort} parameter of Spring Data: names, then an optional direction, then optionally the word "ignorecase".
 *
 * @param text the whole value
 */
record SortParameter(String text, List<String> names, boolean descending, boolean ignoreCase) {
    static SortParameter of(String text) {
        List<String> items = new ArrayList<>(Lists.split(text));
        items.removeIf(String::isBlank);
        boolean ignoreCase = removeIfLast(items, "ignorecase");
        boolean descending = removeIfLast(items, "desc");
        if (!descending) {
            removeIfLast(items, "asc");
        }
        return new SortParameter(text, items, descending, ignoreCase);
    }

    private static boolean removeIfLast(List<String> items, String word) {
        boolean isLast = !items.isEmpty() && items.get(items.size() - 1).equalsIgnoreCase(word);
        if (isLast) {
            items.remove(items.size() - 1);
        }
        return isLast;
    }

    /** Refuses a direction that follows no name. An empty value is what a form sends for no order. */
    void requireName() {
        if (names.isEmpty() && !text.replace(',', ' ').isBlank()) {
            throw Refusal.expected(Problem.Code.INVALID_ORDER_SYNTAX, "a field name first, as in name,desc", text);
        }
    }

    void forEachName(Consumer<String> orderBy) {
        for (int i = 0; i < names.size(); i++) {
            try {
                orderBy.accept(names.get(i));
            } catch (Refusal refusal) {
                // After the first name, an unknown word is often a misspelt or misplaced direction.
                throw i == 0 || refusal.code() == Problem.Code.LIMIT_EXCEEDED
                        ? refusal
                        : refusal.plus(
                                " The direction is asc or desc, and stands last. For two directions, repeat sort.");
            }
        }
    }
}
