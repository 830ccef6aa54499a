package dev.filterable.web;

import dev.filterable.Dialect;
import dev.filterable.QueryDialect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The dialects that an endpoint speaks, and how a request picks one.
 *
 * @param pathVariable the variable that names the dialect, or null if there is just one
 */
record DialectChoice(List<QueryDialect> dialects, @Nullable String pathVariable) {
    static DialectChoice of(
            String endpointName,
            List<QueryDialect> named,
            @Nullable String pathVariable,
            @Nullable QueryDialect byDefault) {
        if (pathVariable != null) {
            // Never the plug-ins on the class path: a new dependency must not open a new route.
            return new DialectChoice(named.isEmpty() ? List.of(Dialect.values()) : named, pathVariable);
        } else if (named.size() == 1) {
            return new DialectChoice(named, null);
        } else if (named.size() > 1) {
            throw new EndpointException(
                    endpointName + " speaks several dialects, and nothing picks one.",
                    "Name one in @Speaks, or add the pathVariable that holds it.");
        } else if (byDefault == null) {
            throw new EndpointException(
                    endpointName + " takes a ListQuery, but names no dialect.",
                    "Put @Speaks(Dialect.AWX), or another dialect, on the parameter, its method or its class;"
                            + " or set filterable.dialect for the whole application.");
        }
        return new DialectChoice(List.of(byDefault), null);
    }

    QueryDialect pick(EndpointRequest request) {
        if (pathVariable == null) {
            return dialects.get(0);
        }
        String name = request.pathVariable(pathVariable);
        for (QueryDialect dialect : dialects) {
            if (dialect.id().equals(name)) {
                return dialect;
            }
        }
        throw new UnknownDialectException(
                dialects.stream().map(QueryDialect::id).toList());
    }
}
