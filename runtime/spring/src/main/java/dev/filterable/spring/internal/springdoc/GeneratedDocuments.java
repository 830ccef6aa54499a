package dev.filterable.spring.internal.springdoc;

import dev.filterable.QueryDialect;
import dev.filterable.rest.Envelope;
import dev.filterable.spring.internal.endpoint.ListMethod;
import dev.filterable.spring.internal.endpoint.ListMethods;
import dev.filterable.spring.internal.endpoint.SharedContext;
import dev.filterable.spring.internal.response.Refusals;
import dev.filterable.web.EndpointDocument;
import io.swagger.v3.oas.models.OpenAPI;
import java.util.Map;

/** Makes a method's document, with the responses that this application really sends. */
public final class GeneratedDocuments {
    private final ListMethods methods;
    private final SharedContext shared;
    private final Refusals refusals;

    public GeneratedDocuments(ListMethods methods, SharedContext shared, Refusals refusals) {
        this.methods = methods;
        this.shared = shared;
        this.refusals = refusals;
    }

    /** @param api the application's document, which gets the components of the method's own rows */
    EndpointDocument of(ListMethod method, QueryDialect dialect, String path, OpenAPI api) {
        EndpointDocument document = EndpointDocument.of(
                method.endpoint(), dialect, shared.context(), methods.rowRoutes(), path, refusals.format());
        if (refusals.isLeftTo(method.handler().getBeanType())) {
            document.removeErrors();
        }
        Map<String, Object> ownRows = OwnRowSchemas.resolve(method, api);
        if (method.envelope() == null) {
            document.removeSuccess();
        } else if (ownRows != null) {
            document.replaceRows(ownRows);
        } else if (method.envelope() == Envelope.class) {
            document.leaveRowsOpen();
        }
        return document;
    }
}
