package dev.filterable.jakarta.internal.openapi;

import dev.filterable.jakarta.internal.route.ResourceMethod;
import dev.filterable.jakarta.internal.route.ReturnTypes;
import dev.filterable.jakarta.internal.route.Route;
import dev.filterable.rest.Envelope;
import dev.filterable.web.EndpointDocument;
import dev.filterable.web.RowType;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.models.Operation;
import org.jspecify.annotations.Nullable;

/**
 * Puts the application's own rows into a generated envelope. A filter cannot ask the scanner about a class, so it
 * refers to the schemas that the scanner has made already.
 */
record OwnRowSchemas(ScannedBeans beans) {
    private static final System.Logger LOG = System.getLogger(OwnRowSchemas.class.getName());

    void describe(EndpointDocument generated, Route route, Operation scanned, Class<?> pageType) {
        ResourceMethod method = route.method();
        Class<?> listed = Objects.requireNonNull(route.endpoint()).schema().rowType();
        RowType declared = method.annotation(RowType.class).orElse(null);
        if (declared != null) {
            use(referenceTo(declared.value(), method), generated);
        } else if (!ReturnTypes.rowTypeOf(method).isAssignableFrom(listed)) {
            use(beans.referenceToRowsOf(scanned), generated);
        } else if (pageType == Envelope.class) {
            generated.leaveRowsOpen();
        }
    }

    private static void use(@Nullable String reference, EndpointDocument generated) {
        if (reference == null) {
            generated.leaveRowsOpen();
        } else {
            generated.replaceRows(Map.of("$ref", reference));
        }
    }

    private @Nullable String referenceTo(Class<?> rowType, ResourceMethod method) {
        Schema annotation = rowType.getAnnotation(Schema.class);
        String name = annotation == null || annotation.name().isEmpty() ? rowType.getSimpleName() : annotation.name();
        // The scanner numbers the classes that share a name, and then the name alone may mean another of them.
        if (annotation != null && beans.hasSchema(name) && !beans.hasSchema(name + "1")) {
            return SchemaUses.PREFIX + name;
        }
        LOG.log(
                System.Logger.Level.WARNING,
                () -> method + " names " + rowType.getName() + " in @RowType, but the OpenAPI document has no schema"
                        + " that is known to be that class, so its rows are not described. Annotate the class with"
                        + " @Schema, under a name that no other class has.");
        return null;
    }
}
