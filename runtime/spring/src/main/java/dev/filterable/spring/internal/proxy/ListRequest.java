package dev.filterable.spring.internal.proxy;

import dev.filterable.Dialect;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Problem;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.url.QueryString;
import dev.filterable.rest.Queries;
import dev.filterable.rest.SingleRows;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A request to a list endpoint, not yet parsed.
 *
 * @param key the key in the path, if the request is for a single row
 * @param plainContext the endpoint's context before the application's customizers
 * @param customizedContext runs those customizers, which may query a database
 */
public record ListRequest(
        Schema<?> schema,
        Dialect dialect,
        @Nullable String key,
        String rawQuery,
        RequestContext plainContext,
        Supplier<RequestContext> customizedContext) {
    /** Runs the customizers and parses the query, with its keys checked. */
    public ListQuery<?> parse() {
        return parse(customizedContext.get());
    }

    ListQuery<?> parse(RequestContext context) {
        return parse(rawQuery, context);
    }

    private ListQuery<?> parse(String query, RequestContext context) {
        return key == null
                ? Queries.parse(schema, dialect, query, context)
                : SingleRows.parse(schema, dialect, key, query, context);
    }

    /** Parses the parameters that are valid and drops the others, so that no query string makes it fail. */
    ListQuery<?> parseValidPart(RequestContext context) {
        try {
            try {
                return parse(context);
            } catch (InvalidFilterException invalid) {
                return parse(without(invalid.problems()), context);
            }
        } catch (RuntimeException reportedByTheRealParse) {
            return parse("", context);
        }
    }

    private String without(List<Problem> problems) {
        Set<String> faulty = problems.stream().map(Problem::parameter).collect(Collectors.toSet());
        List<Parameter> parameters = QueryString.decode(rawQuery, alreadyAmongTheProblems -> {});
        return QueryString.encode(parameters.stream()
                .filter(parameter -> !faulty.contains(parameter.name()))
                .toList());
    }
}
