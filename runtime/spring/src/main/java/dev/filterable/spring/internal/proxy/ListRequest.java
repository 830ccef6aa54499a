package dev.filterable.spring.internal.proxy;

import dev.filterable.Dialect;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Problem;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.internal.parse.Parameter;
import dev.filterable.internal.parse.QueryString;
import dev.filterable.rest.Queries;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * A request to a list endpoint, not yet parsed.
 *
 * @param plainContext the endpoint's context before the application's customizers
 * @param customizedContext runs those customizers, which may query a database
 */
public record ListRequest(
        Schema<?> schema,
        Dialect dialect,
        String rawQuery,
        RequestContext plainContext,
        Supplier<RequestContext> customizedContext) {
    /** Runs the customizers and parses the query, with its keys checked. */
    public ListQuery<?> parse() {
        return parse(customizedContext.get());
    }

    ListQuery<?> parse(RequestContext context) {
        return Queries.parse(schema, dialect, rawQuery, context);
    }

    /** Parses the parameters that are valid and drops the others, so that no query string makes it fail. */
    ListQuery<?> parseValidPart(RequestContext context) {
        try {
            try {
                return parse(context);
            } catch (InvalidFilterException invalid) {
                return Queries.parse(schema, dialect, without(invalid.problems()), context);
            }
        } catch (RuntimeException reportedByTheRealParse) {
            return Queries.parse(schema, dialect, "", context);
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
