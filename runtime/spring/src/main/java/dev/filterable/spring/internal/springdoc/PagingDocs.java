package dev.filterable.spring.internal.springdoc;

import dev.filterable.rest.PageHeaders;
import dev.filterable.spring.PagedList;
import dev.filterable.spring.internal.endpoint.ListMethod;
import dev.filterable.spring.internal.endpoint.PagingArguments;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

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
        ApiResponse ok = successOf(declared);
        if (ok != null && method.sendsPageHeaders()) {
            add(
                    ok,
                    PageHeaders.TOTAL_COUNT,
                    "The number of matching rows on all pages.",
                    new IntegerSchema().format("int64"));
            add(ok, PageHeaders.LINK, "The links to the `next`, `prev`, `last` and `first` pages.", new StringSchema());
        }
    }

    /** Springdoc makes a component of each {@code PagedList}, from which generators would make a class and not a list. */
    static void inlinePagedLists(List<Operation> operations, OpenAPI api) {
        Components components = api.getComponents();
        if (components == null || components.getSchemas() == null) {
            return;
        }
        Set<String> inlined = new HashSet<>();
        for (Operation operation : operations) {
            ApiResponse ok = successOf(operation);
            for (MediaType body : ok == null || ok.getContent() == null
                    ? List.<MediaType>of()
                    : ok.getContent().values()) {
                String name = componentOf(body);
                Schema<?> list = name.contains(PagedList.class.getSimpleName())
                        ? components.getSchemas().get(name)
                        : null;
                if (list != null && list.getItems() != null) {
                    body.setSchema(new ArraySchema().items(list.getItems()));
                    inlined.add(name);
                }
            }
        }
        components.getSchemas().keySet().removeAll(inlined);
    }

    private static String componentOf(MediaType body) {
        String reference = body.getSchema() == null ? null : body.getSchema().get$ref();
        return reference == null ? "" : reference.substring(reference.lastIndexOf('/') + 1);
    }

    private static @Nullable ApiResponse successOf(Operation operation) {
        return operation.getResponses() == null
                ? null
                : operation.getResponses().get("200");
    }

    private static void add(ApiResponse response, String name, String description, Schema<?> schema) {
        if (response.getHeaders() == null || !response.getHeaders().containsKey(name)) {
            response.addHeaderObject(name, new Header().description(description).schema(schema));
        }
    }
}
