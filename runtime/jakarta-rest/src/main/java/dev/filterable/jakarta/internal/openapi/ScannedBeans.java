package dev.filterable.jakarta.internal.openapi;

import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.rest.Envelope;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.MediaType;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Removes what a scanner makes of a query or a page. It describes their private fields, and through those the rows with
 * their hidden members. This also covers sub-resources, whose operations get no generated description.
 */
final class ScannedBeans {
    private static final List<Class<?>> OURS = List.of(ListQuery.class, ResultPage.class, Envelope.class);

    private final Map<String, Schema> schemas;

    private ScannedBeans(Map<String, Schema> schemas) {
        this.schemas = schemas;
    }

    static void removeFrom(OpenAPI document) {
        if (document.getComponents() == null || document.getComponents().getSchemas() == null) {
            return;
        }
        ScannedBeans beans = new ScannedBeans(document.getComponents().getSchemas());
        Set<String> usedBefore = SchemaUses.in(document);
        document.getPaths().getPathItems().values().forEach(item -> item.getOperations()
                .values()
                .forEach(beans::removeFrom));
        SchemaUses.removeUnused(usedBefore, document);
    }

    private void removeFrom(Operation operation) {
        if (operation.getRequestBody() != null
                && holdsOurs(operation.getRequestBody().getContent())) {
            operation.setRequestBody(null);
        }
        OperationMerger.responsesOf(operation).values().stream()
                .filter(response -> holdsOurs(response.getContent()))
                .forEach(response -> response.setContent(null));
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
        String name = reference.getRef().substring(reference.getRef().lastIndexOf('/') + 1);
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
