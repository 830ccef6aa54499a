package dev.filterable.spring.internal.springdoc;

import dev.filterable.rest.PageHeaders;
import dev.filterable.spring.internal.endpoint.ListMethod;
import dev.filterable.spring.internal.endpoint.PagingArguments;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Corrects what springdoc has read from the signature of a method that takes a {@code Pageable} or sends paging headers. */
final class PagingDocs {
    private PagingDocs() {}

    /** Removes the parameters of the {@code Pageable}, since the generated ones say what the endpoint really reads. */
    static void removePageable(Operation declared, ListMethod method) {
        PagingArguments paging = method.paging();
        if (paging != null && declared.getParameters() != null) {
            List<String> names = paging.documentedNames();
            declared.setParameters(declared.getParameters().stream()
                    .filter(parameter -> !("query".equals(parameter.getIn()) && names.contains(parameter.getName())))
                    .collect(Collectors.toCollection(ArrayList::new)));
        }
    }

    static void addHeaders(Operation declared, ListMethod method) {
        ApiResponse ok =
                declared.getResponses() == null ? null : declared.getResponses().get("200");
        if (ok != null && method.sendsPageHeaders()) {
            add(
                    ok,
                    PageHeaders.TOTAL_COUNT,
                    "The number of matching rows on all pages.",
                    new IntegerSchema().format("int64"));
            add(ok, PageHeaders.LINK, "The links to the `next`, `prev`, `last` and `first` pages.", new StringSchema());
        }
    }

    private static void add(ApiResponse response, String name, String description, Schema<?> schema) {
        if (response.getHeaders() == null || !response.getHeaders().containsKey(name)) {
            response.addHeaderObject(name, new Header().description(description).schema(schema));
        }
    }
}
