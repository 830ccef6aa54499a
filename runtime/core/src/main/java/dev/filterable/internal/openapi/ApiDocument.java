package dev.filterable.internal.openapi;

import dev.filterable.Access;
import dev.filterable.Member;
import dev.filterable.QueryDialect;
import dev.filterable.Relation;
import dev.filterable.RequestContext;
import dev.filterable.RowUrls;
import dev.filterable.Schema;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.render.RowLinks;
import dev.filterable.internal.render.RowShape;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.util.Json;
import dev.filterable.internal.util.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The OpenAPI document of one list or single-row endpoint, while a dialect fills it in. */
public final class ApiDocument {
    /** A generated Java client passes them all to one method, which can have 255 at most. */
    private static final int MOST_PARAMETERS = 240;

    private static final String JSON = "application/json";

    private static final String SOME_LEFT_OUT = "\n\nThe rarer lookups are not listed as parameters below."
            + " They work all the same, as the table gives them.";
    private static final String ONLY_COMMON = "\n\nOnly the common filters are listed as parameters below. Everything"
            + " else that is described above works too: the other lookups in each table, aliases and negations.";

    private final Schema<Object> schema;
    private final QueryDialect dialect;
    private final RequestContext context;
    private final RowUrls rowUrls;
    private final Components components;
    private final FilterParameters filters;
    private final List<QueryParameter> parameters = new ArrayList<>();
    private final Map<String, Object> responses = new TreeMap<>();
    private String description = "";
    private String errorMediaType = JSON;

    public ApiDocument(Schema<Object> schema, QueryDialect dialect, RequestContext context, RowUrls rowUrls) {
        this.schema = schema.withNaming(context.settings().naming());
        this.dialect = dialect;
        this.context = context;
        this.rowUrls = rowUrls;
        this.filters = new FilterParameters(this.schema, context);
        this.components = new Components(Names.label(dialect.id()), this.schema);
    }

    public Schema<Object> schema() {
        return schema;
    }

    public QueryDialect dialect() {
        return dialect;
    }

    public RequestContext context() {
        return context;
    }

    public Access access() {
        return context.access();
    }

    public boolean isCompact() {
        return context.settings().compactOpenApi();
    }

    /** Returns the members that the caller may name. */
    public List<Member<Object>> members() {
        return Members.visible(schema, access());
    }

    /** Returns the relations that the caller may name. */
    public List<Relation<Object, Object>> relations() {
        return members().stream()
                .map(Members::asRelation)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Returns a member's name as this dialect spells it. */
    String nameOf(Member<?> member) {
        return dialect.usesCamelCase() ? member.camelName() : member.name();
    }

    public Components components() {
        return components;
    }

    /** Returns the schemas of rows that are shown in this way. */
    public RowSchemas rows(RowShape.Reference reference, RowLinks.Style linkStyle) {
        RowLinks links = new RowLinks(linkStyle, rowUrls, access());
        return new RowSchemas(components, new RowShape(access(), dialect.usesCamelCase(), reference, links, null));
    }

    public FilterParameters filters() {
        return filters;
    }

    /** Adds a parameter that is always listed, before the filters. */
    public void add(QueryParameter parameter) {
        if (!isOwn(parameter.name())) {
            parameters.add(parameter);
        }
    }

    /** Lists other paging parameters in place of the dialect's. With them, a page past the end is no 404. */
    public void replacePaging(List<String> replaced, List<QueryParameter> replacements) {
        parameters.removeIf(parameter -> replaced.contains(parameter.name()));
        parameters.addAll(replacements);
        responses.remove("404");
    }

    private boolean isOwn(String name) {
        return Request.isOwn(schema, context.settings(), name);
    }

    /** Sets what the operation says of the dialect. */
    public void explain(String text) {
        description = text;
    }

    /** Sets the media type of the errors that are added afterwards. */
    public void sendsErrorsAs(String mediaType) {
        errorMediaType = mediaType;
    }

    public void answers(JsonSchema envelope) {
        respond(200, "One page of the matching rows.", components.page(envelope));
    }

    /** Adds the answers of a single-row endpoint: the row, and the body that is sent if there is none. */
    public void answersWithRow(JsonSchema row, JsonSchema notFound) {
        respond(200, "The row.", components.row(row));
        respond(404, "No row that the caller may see has this key.", notFound);
    }

    /** Adds the answer to a request that cannot be read. */
    public void refuses(JsonSchema body) {
        respond(400, "A name, operator or value is not valid. The body says which, and what was expected.", body);
    }

    public void respond(int status, String meaning, JsonSchema body) {
        Map<String, Object> response = new LinkedHashMap<>();
        response.put("description", meaning);
        response.put("content", Map.of(status == 200 ? JSON : errorMediaType, Map.of("schema", body.keywords())));
        responses.put(String.valueOf(status), response);
    }

    public String listToJson() {
        return toJson("list", "", listOperation());
    }

    public String singleRowToJson() {
        return toJson("row", "/{key}", singleRowOperation());
    }

    private String toJson(String kind, String pathEnd, Map<String, Object> operation) {
        Map<String, Object> info = new LinkedHashMap<>();
        info.put("title", schema.name() + " " + kind + ", " + dialect.id() + " dialect");
        info.put("description", "The path stands for wherever the application serves these rows.");
        info.put("version", "1");
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("openapi", "3.1.0");
        document.put("info", info);
        String path = "/" + Components.identifier(schema).toLowerCase(Locale.ROOT) + pathEnd;
        document.put("paths", Map.of(path, Map.of("get", operation)));
        document.put("components", components.toJson());
        return Json.write(document);
    }

    private Map<String, Object> singleRowOperation() {
        List<Object> all = new ArrayList<>(List.of(KeyParameter.of(schema, access())));
        parameters.forEach(parameter -> all.add(parameter.toJson()));
        Map<String, Object> operation =
                operation("Get", "Get one " + schema.name(), "Returns the row that the path names." + description);
        operation.put("parameters", all);
        operation.put("responses", responses);
        return operation;
    }

    private Map<String, Object> operation(String verb, String summary, String explanation) {
        String introduction = schema.description().isEmpty() ? "" : schema.description() + "\n\n";
        Map<String, Object> operation = new LinkedHashMap<>();
        operation.put("operationId", dialect.id() + verb + Components.identifier(schema));
        operation.put("summary", summary);
        operation.put("description", introduction + explanation);
        return operation;
    }

    private Map<String, Object> listOperation() {
        filters.removeIf(this::isOwn);
        List<QueryParameter> listed = filters.atMost(Math.max(0, MOST_PARAMETERS - parameters.size()));
        boolean abridged = filters.skippedSome() || listed.size() < filters.size();
        String leftOut = isCompact() ? ONLY_COMMON : SOME_LEFT_OUT;
        Map<String, Object> operation =
                operation("List", "List " + schema.name() + " rows", description + (abridged ? leftOut : ""));
        if (abridged) {
            operation.put("x-filterable-abridged", true);
        }
        operation.put(
                "parameters",
                Stream.concat(parameters.stream(), listed.stream())
                        .map(QueryParameter::toJson)
                        .toList());
        operation.put("responses", responses);
        return operation;
    }
}
