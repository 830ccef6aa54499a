package dev.filterable.spring.internal.springdoc;

import io.swagger.v3.oas.models.Operation;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Notes on an operation, kept as extensions until its document is finished. Springdoc tells one kind of customizer the
 * handler method, and lets only another kind change the paths.
 */
enum OperationExtension {
    /** The key of the operation's handler method. */
    HANDLER("x-filterable-handler"),
    /** The one dialect that the operation's group shows. */
    DIALECT("x-filterable-group");

    private final String extension;

    OperationExtension(String extension) {
        this.extension = extension;
    }

    Operation put(Operation operation, String value) {
        operation.addExtension(extension, value);
        return operation;
    }

    @Nullable
    String remove(Operation operation) {
        Map<String, Object> extensions = operation.getExtensions();
        return extensions != null && extensions.remove(extension) instanceof String value ? value : null;
    }
}
