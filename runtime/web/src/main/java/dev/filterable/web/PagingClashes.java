package dev.filterable.web;

import dev.filterable.PagingStyle;
import dev.filterable.QueryDialect;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.rest.Queries;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Words the warnings about own parameters that have the name of a paging or order parameter.
 *
 * @param endpoint what the warnings call the endpoint
 * @param context the context with which the endpoint parses
 */
record PagingClashes(String endpoint, Schema<?> schema, QueryDialect dialect, RequestContext context) {
    private static final String USE_SPRING_DATA = " For Spring Data's page, size and sort, take a Pageable or set"
            + " filterable.paging=spring-data; neither needs own parameters.";

    List<String> warnings(Collection<String> inSettings, Collection<String> ofMethod) {
        Collection<String> onType = schema.ownParameters();
        if (inSettings.isEmpty() && onType.isEmpty() && ofMethod.isEmpty()) {
            return List.of();
        }
        List<String> paging = Queries.pagingParameters(schema, dialect, context);
        List<String> warnings = new ArrayList<>();
        for (String name : paging) {
            if (inSettings.contains(name)) {
                warnings.add(declared(name, "The setting filterable.own-parameters"));
            } else if (onType.contains(name)) {
                warnings.add(declared(
                        name,
                        "@Filterable(ownParameters) on " + schema.rowType().getSimpleName()));
            } else if (ofMethod.contains(name)) {
                warnings.add(endpoint + " reads the parameter '" + name + "' itself, but " + meaning()
                        + ", so the query also applies it and refuses a value that does not fit. Remove the method's"
                        + " parameter and use the query's paging() and order(), or rename it." + springDataHint());
            }
        }
        return warnings;
    }

    private String declared(String name, String place) {
        String effect = isSpringData()
                ? "The query applies it all the same, and refuses a value that does not fit."
                : "The query never sees it, so a caller who sends it gets the wrong page or order.";
        return place + " names '" + name + "', but at " + endpoint + " " + meaning() + ". " + effect
                + " Remove the name there, or rename your parameter." + springDataHint();
    }

    private String meaning() {
        return (isSpringData() ? "Spring Data's paging" : "the dialect " + dialect.id()) + " pages or sorts by it";
    }

    private String springDataHint() {
        return isSpringData() ? "" : USE_SPRING_DATA;
    }

    private boolean isSpringData() {
        return context.settings().paging() == PagingStyle.SPRING_DATA;
    }
}
