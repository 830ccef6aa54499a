package dev.filterable.internal.util;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the first so many items of an order without sorting them all. Equal items stay in the order offered.
 *
 * @param <T> the type of the items
 */
public final class TopN<T> {
    private static final int LEAST_SLACK = 256;

    private final Comparator<T> order;
    private final long wanted;
    private final List<T> kept = new ArrayList<>();
    private @Nullable T worstWanted;

    public TopN(Comparator<T> order, long wanted) {
        this.order = order;
        this.wanted = wanted;
    }

    public void offer(T item) {
        if (worstWanted != null && order.compare(item, worstWanted) >= 0) {
            return;
        }
        kept.add(item);
        if (kept.size() >= 2 * wanted + LEAST_SLACK) {
            worstWanted = inOrder().get(kept.size() - 1);
        }
    }

    public List<T> inOrder() {
        kept.sort(order);
        if (kept.size() > wanted) {
            kept.subList((int) wanted, kept.size()).clear();
        }
        return kept;
    }
}
