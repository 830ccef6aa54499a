package dev.filterable.internal.kit;

import dev.filterable.Filter;
import dev.filterable.Problem;
import dev.filterable.Sort;
import dev.filterable.ToMany;
import dev.filterable.dialect.Criterion;
import dev.filterable.dialect.FieldPath;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.util.Excerpt;
import dev.filterable.internal.value.StandardSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The filter, the order and the page that a dialect has built with the kit so far. */
final class QueryParts {
    private final Request request;
    private final List<Criterion> required = new ArrayList<>();
    private final List<Sort<Object>> order = new ArrayList<>();
    private final StandardSyntax syntax;
    private @Nullable PageChoice page;
    private int openGroups;
    private int orderKeysSent;

    QueryParts(Request request) {
        this.request = request;
        this.syntax = new StandardSyntax(request.budget());
    }

    FieldPath field(String path) {
        return new GuardedPath(path, ResolvedPath.of(path, request), request, syntax, /* isInverted= */ false);
    }

    Criterion group(Supplier<Criterion> reader) {
        request.budget().nesting(openGroups + 1);
        openGroups++;
        try {
            return reader.get();
        } finally {
            openGroups--;
        }
    }

    void require(Criterion criterion) {
        required.add(GuardedCriterion.checked(criterion, request));
    }

    void orderBy(String path, boolean descending, boolean ignoreCase) {
        ResolvedPath resolved = orderPath(path);
        if (!resolved.isSortable()) {
            String reason = resolved.relations().stream().anyMatch(ToMany.class::isInstance)
                    ? "it leads to many rows"
                    : "it is not sortable";
            throw new Refusal(
                    Problem.Code.INVALID_ORDER_FIELD,
                    "Rows cannot be ordered by " + Excerpt.of(path) + ": " + reason + ". Name a plain field.");
        }
        addOrder(resolved.orderKey(descending, ignoreCase));
    }

    private ResolvedPath orderPath(String path) {
        request.budget().orderKeys(++orderKeysSent);
        try {
            return ResolvedPath.of(path, request);
        } catch (Refusal refusal) {
            throw refusal.code() == Problem.Code.LIMIT_EXCEEDED
                    ? refusal
                    : refusal.as(Problem.Code.INVALID_ORDER_FIELD);
        }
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
