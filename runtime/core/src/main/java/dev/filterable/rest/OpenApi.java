package dev.filterable.rest;

import dev.filterable.Dialect;
import dev.filterable.Experimental;
import dev.filterable.QueryDialect;
import dev.filterable.RequestContext;
import dev.filterable.RowUrls;
import dev.filterable.Schema;
import dev.filterable.internal.builtin.BuiltInDialects;
import dev.filterable.internal.kit.GuardedDocument;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.openapi.ApiDocument;
import dev.filterable.internal.openapi.JsonSchema;
import dev.filterable.internal.openapi.ProblemDetailsSchema;
import java.util.Map;

/**
 * Describes a list endpoint in OpenAPI 3.1. The processor stores these documents beside the generated classes.
 *
 * <p>A document has one path, which stands for wherever the collection is served. Its GET operation holds the
 * parameters, the list envelope and the errors. Components are named after the dialect and {@link Schema#name()}, as
 * in {@code AwxBookRow}, so the documents of differently named schemas can be merged.
 */
public final class OpenApi {
    private OpenApi() {}

    /** Returns the document, as JSON, of a server with the default settings. */
    public static String document(Schema<?> schema, Dialect dialect) {
        return document(schema, dialect, RequestContext.defaults());
    }

    /** Returns the document, as JSON, with the context's page sizes and custom fields, and what its caller may name. */
    public static String document(Schema<?> schema, Dialect dialect, RequestContext context) {
        return document(schema, dialect, context, RowUrls.NONE);
    }

    /** As {@link #document(Schema, Dialect, RequestContext)}, in any dialect. */
    @Experimental
    public static String document(Schema<?> schema, QueryDialect dialect, RequestContext context) {
        return document(schema, dialect, context, RowUrls.NONE);
    }

    /** Returns the document, as JSON, of a server whose rows link to the single-row endpoints that it has. */
    public static String document(Schema<?> schema, QueryDialect dialect, RequestContext context, RowUrls rowUrls) {
        ApiDocument document = new ApiDocument(Members.erased(schema), dialect, context, rowUrls);
        GuardedDocument.describeList(document);
        return document.listToJson();
    }

    /** Returns the document, as JSON, of a {@linkplain SingleRows single-row endpoint}. Its path ends in {@code {key}}. */
    public static String singleRowDocument(
            Schema<?> schema, QueryDialect dialect, RequestContext context, RowUrls rowUrls) {
        ApiDocument document = new ApiDocument(Members.erased(schema), dialect, context, rowUrls);
        if (dialect instanceof Dialect builtIn) {
            BuiltInDialects.rulesOf(builtIn).describeRow(document);
        } else {
            GuardedDocument.describeRow(document);
        }
        return document.singleRowToJson();
    }

    /** Returns the JSON Schema of {@linkplain dev.filterable.dialect.ErrorBody#problemDetails problem details}, as maps and lists. */
    @Experimental
    public static Map<String, Object> problemDetailsSchema() {
        return JsonSchema.of(ProblemDetailsSchema.SCHEMA.keywords()).keywords();
    }
}
