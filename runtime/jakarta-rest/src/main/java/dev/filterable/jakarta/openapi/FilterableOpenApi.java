package dev.filterable.jakarta.openapi;

import dev.filterable.Experimental;
import dev.filterable.jakarta.internal.openapi.ListOperations;
import dev.filterable.jakarta.internal.route.Routes;
import java.util.List;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;

/**
 * Adds the filter parameters, the envelope and the errors of each list method to a MicroProfile OpenAPI 4 document.
 *
 * <pre>{@code
 * mp.openapi.filter=dev.filterable.jakarta.openapi.FilterableOpenApi
 * }</pre>
 */
@Experimental
public class FilterableOpenApi implements OASFilter {
    private final List<Class<?>> resourceClasses;

    /** Describes the running application. If the JVM has started several, that is the last one. */
    public FilterableOpenApi() {
        this.resourceClasses = List.of();
    }

    /**
     * Describes these resource classes, with the settings from MicroProfile Config. Call it from a subclass if your
     * document is made before the application starts, for example during the build.
     */
    public FilterableOpenApi(Class<?>... resourceClasses) {
        this.resourceClasses = List.of(resourceClasses);
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        Routes routes = resourceClasses.isEmpty() ? Routes.ofLastStartedApplication() : Routes.of(resourceClasses);
        ListOperations.describe(routes, document);
    }
}
