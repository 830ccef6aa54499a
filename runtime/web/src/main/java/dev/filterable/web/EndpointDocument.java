package dev.filterable.web;

import dev.filterable.Experimental;
import dev.filterable.QueryDialect;
import dev.filterable.RequestContext;
import dev.filterable.RowUrls;
import dev.filterable.rest.OpenApi;
import dev.filterable.rest.Responses;
import dev.filterable.web.internal.JsonReader;
import dev.filterable.web.internal.JsonTrees;
import dev.filterable.web.internal.OpenApi30;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The OpenAPI 3.1 operation of one endpoint in one dialect, with the schemas that it refers to. An adapter adjusts it
 * to the handler method, and then copies it into the application's document. Both parts are plain maps, lists, strings,
 * numbers and booleans. It is mutable, and meant for one thread.
 */
@Experimental
public final class EndpointDocument {
    private static final String OK = "200";
    private static final String REFERENCE = "$ref";
    private static final String COMPONENTS = "#/components/schemas/";
    private static final String PROBLEM_DETAILS = "FilterProblemDetails";

    private final Map<String, Object> operation;
    private final Map<String, Object> schemas;
    private final QueryDialect dialect;
    private final boolean singleRow;

    private EndpointDocument(Map<String, Object> whole, QueryDialect dialect, boolean singleRow) {
        Object path = JsonTrees.at(whole, "paths").values().iterator().next();
        this.operation = JsonTrees.at(path, "get");
        this.schemas = JsonTrees.at(whole, "components", "schemas");
        this.dialect = dialect;
        this.singleRow = singleRow;
    }

    /**
     * Describes an endpoint.
     *
     * @param context what holds for every caller, such as the page sizes
     * @param routes the application's single-row endpoints, which decide whether rows have links
     * @param pattern the endpoint's own path
     */
    public static EndpointDocument of(
            ListEndpoint<?> endpoint,
            QueryDialect dialect,
            RequestContext context,
            RowRoutes routes,
            String pattern,
            ErrorFormat errors) {
        RequestContext adapted = endpoint.adapt(context, dialect);
        // A document needs to know only which rows have links, so the path's variables stand in for their values.
        RowUrls urls = routes.urls(EndpointRequest.of("GET", "", pattern, null), endpoint, dialect, adapted.access());
        String keyVariable = endpoint.keyVariable();
        String json = keyVariable == null
                ? OpenApi.document(endpoint.schema(), dialect, adapted, urls)
                : OpenApi.singleRowDocument(endpoint.schema(), dialect, adapted, urls);
        EndpointDocument document = new EndpointDocument(JsonReader.readObject(json), dialect, keyVariable != null);
        if (keyVariable != null) {
            JsonTrees.objectsWith("in", document.operation.get("parameters")).stream()
                    .filter(parameter -> "path".equals(parameter.get("in")))
                    .forEach(parameter -> parameter.put("name", keyVariable));
        }
        if (errors == ErrorFormat.PROBLEM_DETAILS) {
            document.useProblemDetails();
        }
        return document;
    }

    private void useProblemDetails() {
        schemas.put(PROBLEM_DETAILS, JsonReader.readObject(Responses.json(OpenApi.problemDetailsSchema())));
        for (String status : responses().keySet()) {
            if (!status.equals(OK)) {
                Map<String, Object> schema = JsonTrees.object(REFERENCE, COMPONENTS + PROBLEM_DETAILS);
                Map<String, Object> content =
                        JsonTrees.object(EndpointResponse.PROBLEM_JSON, JsonTrees.object("schema", schema));
                JsonTrees.at(responses(), status).put("content", content);
            }
        }
    }

    /** Returns the operation object. */
    public Map<String, Object> operation() {
        return operation;
    }

    /** Returns the schemas that the operation leads to, by their names under {@code components/schemas}. */
    public Map<String, Object> schemas() {
        Set<String> reached = new HashSet<>();
        collectReached(operation, reached);
        schemas.keySet().retainAll(reached);
        return schemas;
    }

    private void collectReached(@Nullable Object from, Set<String> reached) {
        for (Map<String, Object> reference : JsonTrees.objectsWith(REFERENCE, from)) {
            if (reached.add(nameIn(reference))) {
                collectReached(schemas.get(nameIn(reference)), reached);
            }
        }
    }

    /** Removes the 200 response, for a method that returns no page or documents its own. */
    public void removeSuccess() {
        responses().remove(OK);
    }

    /** Removes the error responses, for an application that answers invalid queries itself. */
    public void removeErrors() {
        responses().keySet().retainAll(Set.of(OK));
    }

    /** Allows any row, for a method that returns an {@code Envelope}: its signature does not tell what the rows are. */
    public void leaveRowsOpen() {
        replaceRows(Map.of("description", "A row, as the application renders it."));
    }

    /**
     * Describes the rows with another schema, for a method that sends its own objects in the dialect's envelope.
     *
     * @param row a JSON Schema. If it refers to the application's component {@code UserDto}, the envelope gets a name
     *     such as {@code AwxUserDtoPage}.
     */
    public void replaceRows(Map<String, ?> row) {
        for (Map<String, Object> body :
                JsonTrees.objectsWith(REFERENCE, responses().get(OK))) {
            if (singleRow) {
                replace(body, row);
            } else {
                String page = nameIn(body);
                String stem = page.replaceFirst("Page$", "");
                List<Map<String, Object>> rows = JsonTrees.objectsWith(REFERENCE, schemas.get(page)).stream()
                        .filter(reference -> nameIn(reference).equals(stem + "Row"))
                        .toList();
                String name = row.containsKey(REFERENCE)
                        ? OperationIds.capitalized(dialect.id()) + nameIn(row) + "Page"
                        : stem + "Envelope";
                if (!name.equals(page)) {
                    rename(page, name);
                }
                rows.forEach(reference -> replace(reference, row));
            }
        }
    }

    private static void replace(Map<String, Object> schema, Map<String, ?> replacement) {
        schema.clear();
        schema.putAll(replacement);
    }

    /** Rewrites the schemas for OpenAPI 3.0, which has no null type. They lose their examples. */
    public void convertToOpenApi30() {
        JsonTrees.objectsWith("schema", operation).forEach(holder -> OpenApi30.convert(holder.get("schema")));
        schemas.values().forEach(OpenApi30::convert);
    }

    /**
     * Adds a number to each name that the application's document uses for another schema. Call it last.
     *
     * @param clashes tells whether a name is taken by a schema other than the given one
     */
    public void renameClashes(BiPredicate<String, Object> clashes) {
        // A new name changes the schemas that refer to it, which may then clash in turn.
        for (String name = firstClash(clashes); name != null; name = firstClash(clashes)) {
            int n = 2;
            while (schemas.containsKey(name + n) || clashes.test(name + n, JsonTrees.at(schemas, name))) {
                n++;
            }
            rename(name, name + n);
        }
    }

    private @Nullable String firstClash(BiPredicate<String, Object> clashes) {
        return schemas().entrySet().stream()
                .filter(schema -> clashes.test(schema.getKey(), schema.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }

    private void rename(String name, String newName) {
        schemas.put(newName, JsonTrees.at(schemas, name));
        schemas.remove(name);
        for (Map<String, Object> reference : JsonTrees.objectsWith(REFERENCE, List.of(operation, schemas))) {
            if (nameIn(reference).equals(name)) {
                reference.put(REFERENCE, COMPONENTS + newName);
            }
        }
    }

    private Map<String, Object> responses() {
        return JsonTrees.at(operation, "responses");
    }

    private static String nameIn(Map<String, ?> reference) {
        return String.valueOf(reference.get(REFERENCE)).replace(COMPONENTS, "");
    }
}
