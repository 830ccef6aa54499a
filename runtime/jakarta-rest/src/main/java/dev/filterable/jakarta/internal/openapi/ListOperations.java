package dev.filterable.jakarta.internal.openapi;

import dev.filterable.QueryDialect;
import dev.filterable.jakarta.internal.route.ApplicationSettings;
import dev.filterable.jakarta.internal.route.ResourceMethod;
import dev.filterable.jakarta.internal.route.Route;
import dev.filterable.jakarta.internal.route.Routes;
import dev.filterable.web.EndpointDocument;
import dev.filterable.web.ListEndpoint;
import dev.filterable.web.OperationIds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.Paths;

/** Replaces each list method's operation with one for each dialect that it speaks, under its concrete path. */
public final class ListOperations {
    private final Routes routes;
    private final Paths paths;
    private final String rootPath;
    private final OperationMerger merger;
    private final Map<OperationIds.Operation, Operation> placed = new HashMap<>();

    /** An operation as the runtime's scanner made it, and where it stood. */
    private record Scanned(
            Route route,
            ListEndpoint<?> endpoint,
            String path,
            PathItem item,
            PathItem.HttpMethod method,
            Operation operation) {}

    private ListOperations(Routes routes, OpenAPI document, ScannedBeans beans) {
        this.routes = routes;
        this.paths = document.getPaths();
        this.rootPath = rootPath(routes.mapped(), paths);
        this.merger = new OperationMerger(document, new OwnRowSchemas(beans));
    }

    public static void describe(Routes routes, OpenAPI document) {
        if (document.getPaths() == null || document.getPaths().getPathItems() == null) {
            return;
        }
        ScannedBeans beans = ScannedBeans.takeFrom(document);
        ListOperations operations = new ListOperations(routes, document, beans);
        operations.find().forEach(operations::replace);
        if (routes.settings().idsFromMethods()) {
            operations.nameAfterMethods();
        }
        beans.removeUnusedSchemas();
    }

    /** The document's paths may start with the application's root path. It is the prefix that fits the most routes. */
    private static String rootPath(List<Route> mapped, Paths paths) {
        Map<String, Integer> fits = new TreeMap<>();
        for (String template :
                mapped.stream().map(ListOperations::template).distinct().toList()) {
            for (String path : paths.getPathItems().keySet()) {
                String bare = withoutFinalSlash(path);
                if (bare.endsWith(template)) {
                    fits.merge(bare.substring(0, bare.length() - template.length()), 1, Integer::sum);
                }
            }
        }
        return fits.keySet().stream().max(Comparator.comparing(fits::get)).orElse("");
    }

    private List<Scanned> find() {
        List<Scanned> found = new ArrayList<>();
        new TreeMap<>(paths.getPathItems()).forEach((path, item) -> {
            for (Route route : routes.mapped()) {
                ListEndpoint<?> endpoint = route.endpoint();
                if (endpoint != null && withoutFinalSlash(path).equals(rootPath + template(route))) {
                    item.getOperations().forEach((method, operation) -> {
                        if (method.name().equals(route.httpMethod())) {
                            found.add(new Scanned(route, endpoint, path, item, method, operation));
                        }
                    });
                }
            }
        });
        return found;
    }

    private void replace(Scanned scanned) {
        String variable = scanned.endpoint().dialectVariable();
        scanned.item().setOperation(scanned.method(), null);
        for (QueryDialect dialect : scanned.endpoint().dialects()) {
            String path =
                    variable == null ? scanned.path() : scanned.path().replace("{" + variable + "}", dialect.id());
            if (!paths.hasPathItem(path)) {
                paths.addPathItem(path, OASFactory.createPathItem());
            }
            PathItem item = paths.getPathItem(path);
            // A method at the concrete path itself wins over the variable, here as in Jakarta REST.
            if (!item.getOperations().containsKey(scanned.method())) {
                Operation merged =
                        merger.merge(scanned.operation(), scanned.item(), generate(scanned, dialect), scanned.route());
                item.setOperation(scanned.method(), merged);
                placed.put(toBeNamed(scanned, dialect, path), merged);
            }
        }
        if (scanned.item().getOperations().isEmpty()) {
            paths.removePathItem(scanned.path());
        }
    }

    private static OperationIds.Operation toBeNamed(Scanned scanned, QueryDialect dialect, String path) {
        ResourceMethod method = scanned.route().method();
        return new OperationIds.Operation(
                method.resourceClass(),
                method.implementation().getName(),
                scanned.operation().getOperationId(),
                scanned.endpoint().dialects().size() > 1 ? dialect : null,
                scanned.method().name(),
                path);
    }

    private void nameAfterMethods() {
        placed.values().forEach(operation -> operation.setOperationId(null));
        List<String> taken = paths.getPathItems().values().stream()
                .flatMap(item -> item.getOperations().values().stream())
                .map(Operation::getOperationId)
                .filter(Objects::nonNull)
                .toList();
        Map<OperationIds.Operation, String> ids = OperationIds.assign(placed.keySet(), taken);
        placed.forEach((named, operation) -> operation.setOperationId(ids.get(named)));
    }

    private EndpointDocument generate(Scanned scanned, QueryDialect dialect) {
        ApplicationSettings settings = routes.settings();
        return EndpointDocument.of(
                scanned.endpoint(),
                dialect,
                settings.context(),
                routes.rowRoutes(),
                template(scanned.route()),
                settings.errors());
    }

    private static String template(Route mapped) {
        return Objects.requireNonNull(mapped.path()).withoutPatterns();
    }

    private static String withoutFinalSlash(String path) {
        return path.replaceFirst("/$", "");
    }
}
