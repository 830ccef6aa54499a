package dev.filterable.jakarta.internal.openapi;

import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.rest.Envelope;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.MediaType;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.jspecify.annotations.Nullable;

/**
 * Removes what a scanner makes of a query or a page. It describes their private fields, and through those the rows with
 * their hidden members. This also covers sub-resources, whose operations get no generated description.
 */
final class ScannedBeans {
    private static final List<Class<?>> OURS = List.of(ListQuery.class, ResultPage.class, Envelope.class);

    private final OpenAPI document;
    private final Map<String, Schema> schemas;
    private final Set<String> usedBefore;
    private final IdentityHashMap<Operation, String> rowReferences = new IdentityHashMap<>();

    private ScannedBeans(OpenAPI document) {
        Components components = document.getComponents();
        this.document = document;
        this.schemas =
                components == null || components.getSchemas() == null ? Map.of() : Map.copyOf(components.getSchemas());
        this.usedBefore = SchemaUses.in(document);
    }

    /** Takes them out of the operations. Their schemas stay until {@link #removeUnusedSchemas}. */
    static ScannedBeans takeFrom(OpenAPI document) {
        ScannedBeans beans = new ScannedBeans(document);
        document.getPaths().getPathItems().values().forEach(item -> item.getOperations()
                .values()
                .forEach(beans::removeFrom));
        return beans;
    }

    void removeUnusedSchemas() {
        SchemaUses.removeUnused(usedBefore, document);
    }

    boolean hasSchema(String name) {
        return schemas.containsKey(name);
    }

    /** Returns the reference to the rows of the page that an operation answered with, if the scanner made one. */
    @Nullable
    String referenceToRowsOf(Operation operation) {
        return rowReferences.get(operation);
    }

    private void removeFrom(Operation operation) {
        if (operation.getRequestBody() != null
                && holdsOurs(operation.getRequestBody().getContent())) {
            operation.setRequestBody(null);
        }
        for (APIResponse response : OperationMerger.responsesOf(operation).values()) {
            if (holdsOurs(response.getContent())) {
                response.getContent().getMediaTypes().values().forEach(body -> noteRows(operation, body.getSchema()));
                response.setContent(null);
            }
        }
    }

    private void noteRows(Operation operation, @Nullable Schema pageOrEnvelope) {
        Schema wrapped = property(pageOrEnvelope, "page");
        Schema rows = property(wrapped != null ? wrapped : pageOrEnvelope, "rows");
        Schema row = rows == null ? null : rows.getItems();
        if (row != null && row.getBooleanSchema() == null && row.getRef() != null) {
            rowReferences.put(operation, row.getRef());
        }
    }

    private @Nullable Schema property(@Nullable Schema reference, String field) {
        Schema bean = reference == null || reference.getRef() == null ? null : schemas.get(nameIn(reference));
        if (bean == null || bean.getProperties() == null) {
            return null;
        }
        return bean.getProperties().entrySet().stream()
                .filter(property -> letters(property.getKey()).equals(field))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }

    private static String nameIn(Schema reference) {
        return reference.getRef().substring(reference.getRef().lastIndexOf('/') + 1);
    }

    private boolean holdsOurs(@Nullable Content content) {
        return content != null
                && content.getMediaTypes() != null
                && content.getMediaTypes().values().stream()
                        .map(MediaType::getSchema)
                        .anyMatch(this::isOurs);
    }

    /** The name alone would not do, since an application may have an {@code Envelope} of its own. */
    private boolean isOurs(@Nullable Schema reference) {
        if (reference == null || reference.getBooleanSchema() != null || reference.getRef() == null) {
            return false;
        }
        String name = nameIn(reference);
        Schema schema = schemas.get(name);
        return schema != null
                && OURS.stream().anyMatch(type -> name.startsWith(type.getSimpleName()) && hasFieldsOf(type, schema));
    }

    private static boolean hasFieldsOf(Class<?> type, Schema schema) {
        List<String> fields = Stream.of(type.getDeclaredFields())
                .map(field -> letters(field.getName()))
                .toList();
        return schema.getProperties() == null
                || schema.getProperties().keySet().stream().allMatch(property -> fields.contains(letters(property)));
    }

    /** A scanner may apply the application's naming strategy. */
    private static String letters(String name) {
        return name.replaceAll("[-_ ]", "").toLowerCase(Locale.ROOT);
    }
}
