package dev.filterable.internal.kit;

import dev.filterable.Filter;
import dev.filterable.Sort;
import dev.filterable.dialect.Criterion;
import dev.filterable.internal.request.Request;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The filter, the order and the page that a dialect has built with the kit so far. */
final class QueryParts {
    private final Request request;
    private final List<Criterion> required = new ArrayList<>();
    private final List<Sort<Object>> order = new ArrayList<>();
    private @Nullable PageChoice page;

    QueryParts(Request request) {
        this.request = request;
    }

    void require(Criterion criterion) {
        required.add(GuardedCriterion.checked(criterion, request));
    }

    /** Adds a key, unless it is in the order already and so has no ties left to break. */
    void addOrder(Sort<Object> key) {
        Sort<Object> reversed = new Sort<>(key.path(), key.field(), !key.descending(), key.basis(), key.customField());
        if (!order.contains(key) && !order.contains(reversed)) {
            order.add(key);
        }
    }

    Filter<Object> filter() {
        return GuardedCriterion.joined(/* all= */ true, required, request).use().alone();
    }

    List<Sort<Object>> order() {
        return order;
    }

    boolean choosesPage() {
        return page != null;
    }

    PageChoice page() {
        if (page == null) {
            page = new PageChoice(request.settings());
        }
        return page;
    }
}
