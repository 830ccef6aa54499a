package dev.filterable.jakarta.internal.openapi;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.callbacks.Callback;
import org.eclipse.microprofile.openapi.models.headers.Header;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.MediaType;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.parameters.RequestBody;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.jspecify.annotations.Nullable;

/** Finds the named schemas that the rest of a document leads to. */
final class SchemaUses {
    static final String PREFIX = "#/components/schemas/";

    private final Map<String, Schema> schemas;
    private final Set<String> used = new HashSet<>();

    private SchemaUses(OpenAPI document) {
        Components components = document.getComponents();
        this.schemas = components == null || components.getSchemas() == null ? Map.of() : components.getSchemas();
        visit(document.getPaths().getPathItems(), document.getWebhooks());
        if (components != null) {
            visit(components.getResponses(), components.getParameters(), components.getRequestBodies());
            visit(components.getHeaders(), components.getCallbacks(), components.getPathItems());
        }
    }

    static Set<String> in(OpenAPI document) {
        return new SchemaUses(document).used;
    }

    /** Removes those of the candidates that nothing else leads to. Other schemas stay, whether they are used or not. */
    static void removeUnused(Set<String> candidates, OpenAPI document) {
        SchemaUses uses = new SchemaUses(document);
        List<String> names = List.copyOf(uses.schemas.keySet());
        names.stream().filter(name -> !candidates.contains(name)).forEach(uses::use);
        names.stream().filter(name -> !uses.used.contains(name)).forEach(name -> document.getComponents()
                .removeSchema(name));
    }

    private void use(String name) {
        if (used.add(name)) {
            visitOne(schemas.get(name));
        }
    }

    private void visit(@Nullable Object... parts) {
        for (Object part : parts) {
            visitOne(part);
        }
    }

    private void visitOne(@Nullable Object part) {
        if (part instanceof Schema schema) {
            visitSchema(schema);
        } else if (part instanceof PathItem item) {
            visit(item.getOperations(), item.getParameters());
        } else if (part instanceof Operation operation) {
            visit(
                    operation.getParameters(),
                    operation.getRequestBody(),
                    operation.getResponses(),
                    operation.getCallbacks());
        } else if (part instanceof Parameter parameter) {
            visit(parameter.getSchema(), parameter.getContent());
        } else if (part instanceof Header header) {
            visit(header.getSchema(), header.getContent());
        } else if (part instanceof RequestBody body) {
            visit(body.getContent());
        } else if (part instanceof APIResponses responses) {
            visit(responses.getAPIResponses());
        } else if (part instanceof APIResponse response) {
            visit(response.getContent(), response.getHeaders());
        } else if (part instanceof Callback callback) {
            visit(callback.getPathItems());
        } else if (part instanceof Content content) {
            visit(content.getMediaTypes());
        } else if (part instanceof MediaType mediaType) {
            visit(mediaType.getSchema());
        } else if (part instanceof Map<?, ?> map) {
            visitOne(map.values());
        } else if (part instanceof Collection<?> items) {
            items.forEach(this::visitOne);
        }
    }

    private void visitSchema(Schema schema) {
        if (schema.getBooleanSchema() != null) {
            return;
        }
        useReference(schema.getRef());
        if (schema.getDiscriminator() != null && schema.getDiscriminator().getMapping() != null) {
            schema.getDiscriminator().getMapping().values().forEach(this::useReference);
        }
        visitOne(schema.getAll());
    }

    private void useReference(@Nullable String reference) {
        if (reference != null && reference.startsWith(PREFIX)) {
            use(reference.substring(PREFIX.length()));
        }
    }
}
