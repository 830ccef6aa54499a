package dev.filterable.internal.concrete;

import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Problem;
import dev.filterable.internal.dialect.DialectRules;
import dev.filterable.internal.openapi.ApiDocument;
import dev.filterable.internal.request.PagingParameters;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.write.DialectWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The Concrete Datastore dialect. */
public final class ConcreteRules implements DialectRules {
    private static final PagingParameters PAGING = PagingParameters.NONE
            .withNumber("page", 1)
            .withSize("c_resp_page_size")
            .withOrder("ordering");

    @Override
    public ListQuery<Object> parse(Request request) {
        return new ConcreteParser(request).parse();
    }

    @Override
    public PagingParameters paging(Request request) {
        return PAGING;
    }

    @Override
    public DialectWriter writer() {
        return new ConcreteWriter();
    }

    @Override
    public void describe(ApiDocument document) {
        new ConcreteOpenApi(document).describe();
    }

    @Override
    public void describeRow(ApiDocument document) {
        new ConcreteOpenApi(document).describeRow();
    }

    @Override
    public Map<String, Object> error(InvalidFilterException fault) {
        if (fault.status() == Problem.Code.PAGE_NOT_FOUND.status()) {
            return Map.of("detail", "Invalid page.");
        }
        Map<String, Object> body = new LinkedHashMap<>();
        body.put("message", fault.getMessage());
        body.put("_errors", List.of("INVALID_QUERY"));
        return body;
    }
}
