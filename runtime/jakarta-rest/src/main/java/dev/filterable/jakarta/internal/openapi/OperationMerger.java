package dev.filterable.jakarta.internal.openapi;

import dev.filterable.jakarta.internal.route.ReturnTypes;
import dev.filterable.jakarta.internal.route.Route;
import dev.filterable.web.EndpointDocument;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.jspecify.annotations.Nullable;

/** Joins what the runtime's scanner knows of a method with what was generated. What the application declared stays. */
final class OperationMerger {
    private static final String OK = "200";

    private final OpenAPI document;
    private final OwnRowSchemas ownRows;
    private final Map<String, Object> addedSchemas = new HashMap<>();
    private final Set<String> operationIds = new HashSet<>();

    OperationMerger(OpenAPI document, OwnRowSchemas ownRows) {
        this.document = document;
        this.ownRows = ownRows;
        document.getPaths().getPathItems().values().stream()
                .flatMap(item -> item.getOperations().values().stream())
                .forEach(operation -> operationIds.add(operation.getOperationId()));
    }

    /** Returns the class of the page that the method's 200 response holds, unless the application describes that body. */
    private static @Nullable Class<?> pageType(Route route) {
        Class<?> named = route.method()
                .annotation(APIResponseSchema.class)
                .map(APIResponseSchema::value)
                .orElse(null);
        if (named != null) {
            return ReturnTypes.isPage(named) ? named : null;
        }
        return DeclaredResponses.describeSuccess(route.method()) ? null : route.pageType();
    }

    Operation merge(Operation declared, PathItem declaredPath, EndpointDocument generatedDocument, Route route) {
        Class<?> pageType = pageType(route);
        if (pageType == null) {
            generatedDocument.removeSuccess();
        } else {
            ownRows.describe(generatedDocument, route, declared, pageType);
        }
        Operation generated = addToComponents(generatedDocument);
        String variable = Objects.requireNonNull(route.endpoint()).dialectVariable();
        boolean keepsId = variable == null && declared.getOperationId() != null;
        String introduction = declared.getDescription() == null ? "" : declared.getDescription() + "\n\n";
        Operation merged = OASFactory.createOperation()
                .operationId(keepsId ? declared.getOperationId() : unique(generated.getOperationId()))
                .summary(declared.getSummary() == null ? generated.getSummary() : declared.getSummary())
                .description(introduction + generated.getDescription())
                .parameters(parameters(declared, declaredPath, generated, variable))
                .responses(responses(declared, generated))
                .tags(declared.getTags())
                .externalDocs(declared.getExternalDocs())
                .callbacks(declared.getCallbacks())
                .deprecated(declared.getDeprecated())
                .security(declared.getSecurity())
                .servers(declared.getServers());
        Stream.of(generated.getExtensions(), declared.getExtensions())
                .filter(Objects::nonNull)
                .forEach(extensions -> extensions.forEach(merged::addExtension));
        return merged;
    }

    /** Adds the schemas that the operation needs to the document, and returns the operation. */
    private Operation addToComponents(EndpointDocument generated) {
        if (document.getComponents() == null) {
            document.setComponents(OASFactory.createComponents());
        }
        Components components = document.getComponents();
        generated.renameClashes((name, schema) -> components.getSchemas() != null
                && components.getSchemas().containsKey(name)
                && !schema.equals(addedSchemas.get(name)));
        generated.schemas().forEach((name, schema) -> {
            if (addedSchemas.putIfAbsent(name, schema) == null) {
                components.addSchema(name, Models.schema(schema));
            }
        });
        return Models.operation(generated.operation());
    }

    private String unique(String wanted) {
        String id = wanted;
        for (int n = 1; !operationIds.add(id); n++) {
            id = wanted + "_" + n;
        }
        return id;
    }

    private static List<Parameter> parameters(
            Operation declared, PathItem declaredPath, Operation generated, @Nullable String dialectVariable) {
        Map<String, Parameter> byPlace = new LinkedHashMap<>();
        Stream.of(declared.getParameters(), declaredPath.getParameters(), generated.getParameters())
                .filter(Objects::nonNull)
                .flatMap(List::stream)
                .filter(parameter -> parameter.getIn() != Parameter.In.PATH
                        || !parameter.getName().equals(dialectVariable))
                .forEach(parameter -> byPlace.putIfAbsent(
                        Objects.requireNonNullElse(parameter.getRef(), parameter.getIn() + " " + parameter.getName()),
                        parameter));
        return new ArrayList<>(byPlace.values());
    }

    /** A generated response replaces a declared one that has no body, and keeps its headers. */
    private static APIResponses responses(Operation declared, Operation generated) {
        Map<String, APIResponse> byStatus = new TreeMap<>(responsesOf(declared));
        responsesOf(generated).forEach((status, response) -> {
            APIResponse own = byStatus.get(status);
            if (own == null) {
                byStatus.put(status, response);
            } else if (status.equals(OK) || (own.getContent() == null && own.getRef() == null)) {
                byStatus.put(status, response.headers(own.getHeaders()));
            }
        });
        APIResponses responses = OASFactory.createAPIResponses();
        byStatus.forEach(responses::addAPIResponse);
        return responses;
    }

    static Map<String, APIResponse> responsesOf(Operation operation) {
        APIResponses responses = operation.getResponses();
        return responses == null || responses.getAPIResponses() == null ? Map.of() : responses.getAPIResponses();
    }
}
