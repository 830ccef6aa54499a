package dev.filterable.spring.internal.proxy;

import dev.filterable.Dialect;
import dev.filterable.InvalidFilterException;
import dev.filterable.KeyLookup;
import dev.filterable.ListQuery;
import dev.filterable.Problem;
import dev.filterable.QueryDialect;
import dev.filterable.RequestContext;
import dev.filterable.rest.Queries;
import dev.filterable.web.EndpointRequest;
import dev.filterable.web.EndpointResponse;
import dev.filterable.web.ListEndpoint;
import dev.filterable.web.UnknownDialectException;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A request to a list endpoint, not yet parsed. */
public final class ListRequest {
    private final ListEndpoint<?> endpoint;
    private final EndpointRequest request;
    private final QueryDialect dialect;
    private final RequestContext start;
    private final RequestContext plainContext;
    private final Supplier<RequestContext> customizers;

    /**
     * @param start the settings and the caller
     * @param customizers gives what the application's customizers make of that context, which may query a database
     * @throws UnknownDialectException if the path names no dialect of the endpoint
     */
    public ListRequest(
            ListEndpoint<?> endpoint,
            EndpointRequest request,
            RequestContext start,
            Supplier<RequestContext> customizers) {
        this.endpoint = endpoint;
        this.request = request;
        this.dialect = endpoint.dialect(request);
        this.start = start;
        this.plainContext = endpoint.adapt(start, dialect);
        this.customizers = customizers;
    }

    /** Runs the customizers and parses the query, with its keys checked. */
    public ListQuery<?> parse() {
        return parse(customizedContext());
    }

    /** Runs the customizers and describes the collection. */
    public EndpointResponse options(boolean mayCreate) {
        return endpoint.options(request, customizedContext(), mayCreate);
    }

    Supplier<RequestContext> customizers() {
        return customizers;
    }

    RequestContext customizedContext() {
        RequestContext customized = customizers.get();
        // The same instance tells that method security need not judge the query again.
        return customized.access() == start.access()
                ? customized.withAccess(plainContext.access())
                : endpoint.adapt(customized, dialect);
    }

    ListQuery<?> parse(RequestContext context) {
        return endpoint.parse(request, context);
    }

    /** Parses, with no customizer, the parameters that are valid. No query string makes it fail. */
    ListQuery<?> parseValidPart(KeyLookup keys) {
        RequestContext context = plainContext.withKeys(keys);
        try {
            try {
                return parse(context);
            } catch (InvalidFilterException invalid) {
                Set<String> faulty =
                        invalid.problems().stream().map(Problem::parameter).collect(Collectors.toSet());
                return endpoint.parse(request.withoutParameters(faulty), context);
            }
        } catch (RuntimeException reportedByTheRealParse) {
            return parseEmptyQuery(context);
        }
    }

    private ListQuery<?> parseEmptyQuery(RequestContext context) {
        try {
            return endpoint.parse(request.withParameters(Map.of()), context);
        } catch (InvalidFilterException plugInRequiresAParameter) {
            return Queries.parse(endpoint.schema(), Dialect.AWX, "", context);
        }
    }
}
