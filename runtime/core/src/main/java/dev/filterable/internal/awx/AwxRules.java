package dev.filterable.internal.awx;

import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.internal.dialect.DialectRules;
import dev.filterable.internal.openapi.ApiDocument;
import dev.filterable.internal.request.PagingParameters;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.write.DialectWriter;
import java.util.Map;
import java.util.Set;

/** The AWX dialect. */
public final class AwxRules implements DialectRules {
    private static final PagingParameters PAGING =
            PagingParameters.NONE.withNumber("page", 1).withSize("page_size").withOrder("order_by", "order");

    @Override
    public ListQuery<Object> parse(Request request) {
        return new AwxParser(request).parse();
    }

    @Override
    public Set<String> parametersThatNameFields() {
        return AwxParser.ORDER_PARAMETERS;
    }

    @Override
    public PagingParameters paging(Request request) {
        return PAGING;
    }

    @Override
    public DialectWriter writer() {
        return new AwxWriter();
    }

    @Override
    public void describe(ApiDocument document) {
        new AwxOpenApi(document).describe();
    }

    @Override
    public void describeRow(ApiDocument document) {
        new AwxOpenApi(document).describeRow();
    }

    @Override
    public Map<String, Object> error(InvalidFilterException fault) {
        return Map.of("detail", fault.getMessage());
    }

    @Override
    public Map<String, Object> options(
            Map<String, Object> body, Schema<Object> schema, RequestContext context, boolean mayCreate) {
        new AwxOptions(schema, context).addTo(body);
        return body;
    }
}
