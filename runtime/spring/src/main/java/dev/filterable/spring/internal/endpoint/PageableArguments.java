package dev.filterable.spring.internal.endpoint;

import dev.filterable.Access;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Paging;
import dev.filterable.PagingStyle;
import dev.filterable.Problem;
import dev.filterable.SpringDataParameters;
import dev.filterable.spring.internal.data.PageableDefaults;
import dev.filterable.spring.internal.data.Pageables;
import dev.filterable.spring.internal.data.SortCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.springframework.core.MethodParameter;
import org.springframework.data.domain.Sort;

/** Makes one method's {@code Pageable} and {@code Sort} from its query, and keeps the query to what they can express. */
record PageableArguments(List<MethodParameter> parameters, PageableDefaults defaults, List<SortCheck> checks)
        implements PagingArguments {
    @Override
    public boolean includes(MethodParameter parameter) {
        return parameters.stream()
                .anyMatch(own -> own.getParameterIndex() == parameter.getParameterIndex()
                        && own.getParameterType() == parameter.getParameterType());
    }

    @Override
    public Object valueOf(MethodParameter parameter, ListQuery<?> query) {
        boolean byDefault = query.order().equals(defaultOrder(query));
        Sort sort = Pageables.withTieBreak(byDefault ? defaults.sort() : Pageables.sortOf(query), query.schema());
        return parameter.getParameterType() == Sort.class
                ? sort
                : Pageables.of(query.paging().offset(), query.paging().limit(), sort);
    }

    @Override
    public List<String> documentedNames() {
        List<String> names = new ArrayList<>(SpringDataParameters.DEFAULTS.names());
        names.addAll(defaults.parameters().names());
        for (MethodParameter parameter : parameters) {
            names.add(parameter.getParameter().getName());
        }
        return names;
    }

    /** Returns a parsed query with the method's default order, and refuses what a repository would fail on. */
    <T> ListQuery<T> fit(ListQuery<T> query) {
        ListQuery<T> paged = query.withPaging(reachable(query));
        if (query.order().isEmpty()) {
            return paged.withOrder(defaultOrder(query));
        }
        for (dev.filterable.Sort<T> key : query.order()) {
            if (key.customField() != null) {
                throw refusal(
                        query,
                        "This endpoint cannot order rows by '" + key.field() + "."
                                + key.customField().name() + "'. Name a plain field.");
            }
        }
        for (SortCheck check : checks) {
            String reason = check.refusalOf(query);
            if (reason != null) {
                throw refusal(query, reason);
            }
        }
        return paged;
    }

    /** The default is the application's own choice, so it may name a member that is hidden from the caller. */
    private <T> List<dev.filterable.Sort<T>> defaultOrder(ListQuery<T> query) {
        return Objects.requireNonNullElse(Pageables.keysOf(defaults.sort(), query.schema(), Access.all()), List.of());
    }

    /** JPA counts the skipped rows in an int, so a page beyond that is replaced by the last page within it. */
    private static Paging reachable(ListQuery<?> query) {
        Paging paging = query.paging();
        if (paging.mode() == Paging.Mode.LAST) {
            throw query.invalid(List.of(new Problem(
                    Problem.Code.INVALID_PAGING, "page", "This endpoint does not take 'last'. Send a page number.")));
        }
        long furthest = Math.max(1L, Integer.MAX_VALUE / paging.limit() - 1) * paging.limit();
        return new Paging(Math.min(paging.offset(), furthest), paging.limit(), paging.mode());
    }

    private InvalidFilterException refusal(ListQuery<?> query, String reason) {
        boolean springData =
                Objects.requireNonNull(query.source()).context().settings().paging() == PagingStyle.SPRING_DATA;
        String parameter = springData ? defaults.parameters().sort() : "";
        return query.invalid(List.of(new Problem(Problem.Code.INVALID_ORDER_FIELD, parameter, reason)));
    }
}
