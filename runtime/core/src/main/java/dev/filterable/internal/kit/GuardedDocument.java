package dev.filterable.internal.kit;

import dev.filterable.QueryDialect;
import dev.filterable.dialect.DialectDocument;
import dev.filterable.dialect.FieldPath;
import dev.filterable.internal.dialect.DialectRules;
import dev.filterable.internal.openapi.ApiDocument;
import dev.filterable.internal.openapi.ExpressionFields;
import dev.filterable.internal.openapi.JsonSchema;
import dev.filterable.internal.openapi.QueryParameter;
import dev.filterable.internal.request.Request;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The document that a dialect is handed. It shows only what the caller may name, and fills in what the dialect leaves out. */
public final class GuardedDocument implements DialectDocument {
    private final ApiDocument document;
    private final QueryDialect dialect;
    private final Set<String> parameters = new HashSet<>();
    private String description = "";
    private @Nullable JsonSchema envelope;
    private @Nullable JsonSchema error;
    private @Nullable DocumentedFields documentedFields;
    private boolean listsFields;
    private boolean complete;

    private GuardedDocument(ApiDocument document) {
        this.document = document;
        this.dialect = document.dialect();
    }

    /** Fills in the document of a list. */
    public static void describeList(ApiDocument document) {
        GuardedDocument guarded = new GuardedDocument(document);
        document.dialect().describe(guarded);
        if (!guarded.complete) {
            guarded.addDefaults();
        }
        guarded.applyPagingStyle();
    }

    private void applyPagingStyle() {
        SpringDataPaging springData = SpringDataPaging.read(emptyRequest());
        if (springData != null) {
            List<String> replaced = PagingProbe.of(document.schema(), dialect, document.context())
                    .names();
            document.replacePaging(replaced, springData.describe(documentedFields()));
        }
    }

    /** Fills in the document of a single row, for a dialect that is not built in. */
    public static void describeRow(ApiDocument document) {
        GuardedDocument guarded = new GuardedDocument(document);
        JsonSchema error = guarded.errorBody();
        document.answersWithRow(guarded.row(), error);
        document.refuses(error);
    }

    public QueryDialect dialect() {
        return dialect;
    }

    /** Has a built-in dialect write the whole document. */
    public void describeBy(DialectRules rules) {
        rules.describe(document);
        complete = true;
    }

    @Override
    public List<FieldPath> fields() {
        return documentedFields().all();
    }

    @Override
    public void explain(String text) {
        description = text;
    }

    @Override
    public void parameter(String name, String text, Map<String, ?> schema) {
        add(QueryParameter.of(name, text, JsonSchema.of(schema)));
    }

    @Override
    public void expression(
            String name, String text, @Nullable String example, Function<FieldPath, List<String>> operators) {
        DocumentedFields fields = documentedFields();
        String withTable = text.stripTrailing() + "\n\n" + fields.table("operators", operators);
        QueryParameter parameter = QueryParameter.of(name, withTable, JsonSchema.STRING.withExample(example));
        add(ExpressionFields.extend(parameter.prefilled(), dialect, fields.entries(operators)));
        listsFields = true;
    }

    private void add(QueryParameter parameter) {
        if (parameters.add(parameter.name())) {
            document.add(parameter);
        }
    }

    @Override
    public Map<String, Object> rowSchema() {
        return document.components().row(row()).keywords();
    }

    private JsonSchema row() {
        return PlainPresentation.INSTANCE.schemas(document).row(document.schema());
    }

    @Override
    public void envelope(Map<String, ?> schema) {
        envelope = JsonSchema.of(schema);
    }

    @Override
    public void error(Map<String, ?> schema) {
        error = JsonSchema.of(schema);
    }

    private void addDefaults() {
        for (NamedParameter parameter :
                QueryParser.read(emptyRequest()).parameters().named()) {
            add(parameter.documentation().get());
        }
        String table = listsFields ? "" : "\n\n" + documentedFields().table("lookups offered", GuardedPath::lookupsOf);
        document.explain((description + table).strip());
        document.answers(envelope != null ? envelope : new SampleBodies(JsonSchema.of(rowSchema())).envelope(dialect));
        document.refuses(errorBody());
    }

    private JsonSchema errorBody() {
        document.sendsErrorsAs(SampleBodies.errorMediaType(dialect));
        return document.components()
                .named("Error", error != null ? error : new SampleBodies(JsonSchema.ANY).error(dialect));
    }

    private DocumentedFields documentedFields() {
        if (documentedFields == null) {
            documentedFields = new DocumentedFields(emptyRequest());
        }
        return documentedFields;
    }

    private Request emptyRequest() {
        return new Request(document.schema(), dialect, "", document.context());
    }
}
