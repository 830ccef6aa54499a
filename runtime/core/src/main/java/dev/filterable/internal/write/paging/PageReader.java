package dev.filterable.internal.write.paging;

import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.url.QueryString;
import dev.filterable.internal.util.Excerpt;
import dev.filterable.internal.util.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows of all pages, and fetches a page only when its first row is needed.
 *
 * <p>Of a link to the next page it uses only the position. The address stays the transport's, so that a server cannot
 * send the caller's credentials elsewhere. The filter stays as it was written, since AWX reorders it in its links.
 */
public final class PageReader extends Spliterators.AbstractSpliterator<Map<String, @Nullable Object>> {
    private final PageShape shape;
    private final Function<String, @Nullable Map<String, ?>> transport;
    private final List<Parameter> onEveryPage;
    private final Set<String> sent = new HashSet<>();
    private final Deque<Map<String, @Nullable Object>> rows = new ArrayDeque<>();
    private @Nullable String nextQuery;

    public PageReader(
            List<Parameter> firstPage, PageShape shape, Function<String, @Nullable Map<String, ?>> transport) {
        super(Long.MAX_VALUE, ORDERED | NONNULL);
        List<Parameter> parameters = new ArrayList<>(firstPage);
        parameters.addAll(shape.wholeRows());
        this.shape = shape;
        this.transport = transport;
        this.onEveryPage = parameters.stream()
                .filter(parameter -> !parameter.name().equals(shape.position()))
                .toList();
        this.nextQuery = QueryString.encode(parameters);
    }

    @Override
    public boolean tryAdvance(Consumer<? super Map<String, @Nullable Object>> action) {
        while (rows.isEmpty() && nextQuery != null) {
            fetch(nextQuery);
        }
        if (rows.isEmpty()) {
            return false;
        }
        action.accept(rows.remove());
        return true;
    }

    /** Each page is known only from the one before, so there is nothing to do in parallel. */
    @Override
    public @Nullable Spliterator<Map<String, @Nullable Object>> trySplit() {
        return null;
    }

    private void fetch(String query) {
        if (sent.contains(query)) {
            throw new IllegalStateException("The server's link to the next page leads back to ?" + query
                    + ", which has been read. Check that the transport sends the whole query string.");
        }
        Map<String, ?> body = Objects.requireNonNullElse(transport.apply(query), Map.of());
        if (!(body.get(shape.rows()) instanceof List<?> page) || !page.stream().allMatch(Map.class::isInstance)) {
            throw new IllegalStateException("The response to ?" + query + " has no list of rows under '" + shape.rows()
                    + "'. Check the address and the target's dialect, and let the transport throw on an error status."
                    + " The body was " + Excerpt.of(body.toString()) + ".");
        }
        String link = nextLink(body);
        nextQuery = link == null ? null : queryAfter(link);
        sent.add(query);
        page.forEach(row -> rows.add(withTextKeys((Map<?, ?>) row)));
    }

    private @Nullable String nextLink(Map<String, ?> body) {
        Object value = body;
        for (String member : shape.nextLink()) {
            value = value instanceof Map<?, ?> map ? map.get(member) : null;
        }
        return value == null ? null : value.toString();
    }

    private String queryAfter(String link) {
        Parameter position = QueryString.decode(link.substring(link.indexOf('?') + 1), unreadable -> {}).stream()
                .filter(parameter -> parameter.name().equals(shape.position()))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The server's link to the next page, " + Excerpt.of(link)
                        + ", has no '" + shape.position() + "'. Check the target's dialect."));
        return QueryString.encode(Lists.plus(onEveryPage, position));
    }

    private static Map<String, @Nullable Object> withTextKeys(Map<?, ?> row) {
        Map<String, @Nullable Object> copy = new LinkedHashMap<>();
        row.forEach((name, value) -> copy.put(String.valueOf(name), value));
        return copy;
    }
}
