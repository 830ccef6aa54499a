package dev.filterable.spring.internal.springdoc;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.filterable.Dialect;
import dev.filterable.RequestContext;
import dev.filterable.RowUrls;
import dev.filterable.rest.Envelope;
import dev.filterable.rest.OpenApi;
import dev.filterable.spring.internal.endpoint.ListEndpoint;
import dev.filterable.spring.internal.web.ErrorFormat;
import dev.filterable.spring.internal.web.RefusalResolver;
import dev.filterable.spring.internal.web.RequestContexts;
import java.io.UncheckedIOException;
import java.util.Map;
import org.springframework.http.MediaType;

/** Makes an endpoint's document, with the responses that this application really sends. */
public final class GeneratedDocuments {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String OK = "200";
    private static final String PROBLEM_DETAILS = "FilterProblemDetails";
    private static final String PROBLEM_DETAILS_SCHEMA =
            """
            {
              "type": "object",
              "description": "RFC 9457 problem details.",
              "required": ["type", "title", "status", "detail", "problems"],
              "properties": {
                "type": {"type": "string", "format": "uri-reference"},
                "title": {"type": "string"},
                "status": {"type": "integer", "format": "int32"},
                "detail": {"type": "string"},
                "problems": {
                  "type": "array",
                  "items": {
                    "type": "object",
                    "required": ["code", "parameter", "message"],
                    "properties": {
                      "code": {"type": "string", "description": "The kind of fault, such as UNKNOWN_FIELD."},
                      "parameter": {"type": "string", "description": "Empty if the fault is the whole query's."},
                      "position": {"type": "integer", "format": "int32", "description": "In an expression, from 0."},
                      "message": {"type": "string"}
                    }
                  }
                }
              }
            }
            """;

    private final RequestContexts contexts;
    private final RefusalResolver refusals;

    public GeneratedDocuments(RequestContexts contexts, RefusalResolver refusals) {
        this.contexts = contexts;
        this.refusals = refusals;
    }

    GeneratedDocument of(ListEndpoint endpoint, Dialect dialect, RowUrls rowUrls) {
        RequestContext context = endpoint.adapt(contexts.shared(), dialect);
        String keyVariable = endpoint.keyVariable();
        JsonNode whole = read(
                keyVariable == null
                        ? OpenApi.document(endpoint.schema(), dialect, context, rowUrls)
                        : OpenApi.singleRowDocument(endpoint.schema(), dialect, context, rowUrls));
        GeneratedDocument document = new GeneratedDocument(
                (ObjectNode) whole.get("paths").elements().next().get("get"),
                (ObjectNode) whole.at("/components/schemas"));
        if (keyVariable != null) {
            ((ObjectNode) document.operation().at("/parameters/0")).put("name", keyVariable);
        }
        describeErrors(document, endpoint);
        if (endpoint.envelope() == null) {
            document.responses().remove(OK);
        } else if (endpoint.envelope() == Envelope.class && keyVariable != null) {
            leaveOpen(document.responses().get(OK).findParent("$ref"));
        } else if (endpoint.envelope() == Envelope.class) {
            leaveRowsOpen(document);
        }
        return document;
    }

    /** What {@code withRows} makes of a row is not in the method's signature. */
    private static void leaveRowsOpen(GeneratedDocument document) {
        String page = document.bodyName(OK);
        String row = GeneratedDocument.referenceTo(page.replaceFirst("Page$", "Row"));
        for (JsonNode holder : document.schemas().get(page).findParents("$ref")) {
            if (holder.get("$ref").asText().equals(row)) {
                leaveOpen(holder);
            }
        }
        document.rename(page, page.replaceFirst("Page$", "Envelope"));
    }

    private static void leaveOpen(JsonNode row) {
        ((ObjectNode) row).removeAll().put("description", "A row, as the application renders it.");
    }

    private void describeErrors(GeneratedDocument document, ListEndpoint endpoint) {
        if (refusals.isLeftTo(endpoint.handler())) {
            document.responses().retain(OK);
        } else if (refusals.format() == ErrorFormat.PROBLEM_DETAILS) {
            document.schemas().set(PROBLEM_DETAILS, read(PROBLEM_DETAILS_SCHEMA));
            for (Map.Entry<String, JsonNode> response : document.responses().properties()) {
                if (!response.getKey().equals(OK)) {
                    ((ObjectNode) response.getValue())
                            .putObject("content")
                            .putObject(MediaType.APPLICATION_PROBLEM_JSON_VALUE)
                            .putObject("schema")
                            .put("$ref", GeneratedDocument.referenceTo(PROBLEM_DETAILS));
                }
            }
        }
    }

    private static JsonNode read(String json) {
        try {
            return JSON.readTree(json);
        } catch (JsonProcessingException malformed) {
            throw new UncheckedIOException(malformed);
        }
    }
}
