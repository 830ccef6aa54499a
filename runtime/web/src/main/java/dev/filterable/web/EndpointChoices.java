package dev.filterable.web;

import dev.filterable.Dialect;
import dev.filterable.Experimental;
import dev.filterable.Internal;
import dev.filterable.Naming;
import dev.filterable.PagingStyle;
import java.util.List;
import java.util.function.Function;

/**
 * What one {@code @Speaks} annotation says, whichever framework it belongs to.
 *
 * @param dialects the built-in dialects
 * @param named further dialects, by name
 * @param pathVariable the path variable that picks the dialect, or the empty text
 * @param naming the endpoint's naming, if the annotation sets it
 * @param paging the endpoint's style of paging, if the annotation sets it
 */
@Internal
@Experimental
public record EndpointChoices(
        List<Dialect> dialects,
        List<String> named,
        String pathVariable,
        List<Naming> naming,
        List<PagingStyle> paging) {
    /** Combines the annotations around an endpoint, given the nearest first. Each choice is that of the nearest to make it. */
    public static EndpointChoices nearestOf(List<EndpointChoices> all) {
        EndpointChoices none = new EndpointChoices(List.of(), List.of(), "", List.of(), List.of());
        EndpointChoices dialect =
                all.stream().filter(EndpointChoices::choosesDialect).findFirst().orElse(none);
        return new EndpointChoices(
                dialect.dialects,
                dialect.named,
                dialect.pathVariable,
                firstGiven(all, EndpointChoices::naming),
                firstGiven(all, EndpointChoices::paging));
    }

    /** An annotation that says nothing at all chooses the application's default dialect. */
    private boolean choosesDialect() {
        return !dialects.isEmpty()
                || !named.isEmpty()
                || !pathVariable.isEmpty()
                || (naming.isEmpty() && paging.isEmpty());
    }

    private static <V> List<V> firstGiven(List<EndpointChoices> all, Function<EndpointChoices, List<V>> choice) {
        return all.stream()
                .map(choice)
                .filter(values -> !values.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /**
     * Declares all this on an endpoint.
     *
     * @param name what an error message calls the endpoint
     * @throws EndpointException if there is more than one naming or style of paging
     */
    public void applyTo(ListEndpoint.Builder<?> endpoint, String name, ClassLoader loader) {
        if (naming.size() > 1 || paging.size() > 1) {
            throw new EndpointException(
                    name + " has a @Speaks with several values for naming or paging.", "Keep one value for each.");
        }
        endpoint.dialects(dialects).dialectsNamed(named, loader).dialectVariable(pathVariable);
        naming.forEach(chosen -> endpoint.settings(settings -> settings.withNaming(chosen)));
        paging.forEach(chosen -> endpoint.settings(settings -> settings.withPaging(chosen)));
    }
}
