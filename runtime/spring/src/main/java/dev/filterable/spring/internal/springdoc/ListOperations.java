package dev.filterable.spring.internal.springdoc;

import dev.filterable.Access;
import dev.filterable.Dialect;
import dev.filterable.ListQuery;
import dev.filterable.RequestContext;
import dev.filterable.ResultPage;
import dev.filterable.RowUrls;
import dev.filterable.rest.Envelope;
import dev.filterable.spring.internal.endpoint.DialectChoice;
import dev.filterable.spring.internal.endpoint.ListEndpoint;
import dev.filterable.spring.internal.endpoint.ListEndpoints;
import dev.filterable.spring.internal.endpoint.RowRoutes;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.core.Ordered;
import org.springframework.web.method.HandlerMethod;

/** Replaces each list endpoint's operation with one for each dialect that it speaks, under its concrete path. */
public final class ListOperations implements GlobalOperationCustomizer, GlobalOpenApiCustomizer, Ordered {
    private final ListEndpoints endpoints;
    private final GeneratedDocuments documents;
    private final Map<String, ListEndpoint> marked = new ConcurrentHashMap<>();

    /** An operation as springdoc made it. */
    private record Found(
            String path,
            PathItem.HttpMethod method,
            Operation operation,
            ListEndpoint endpoint,
            List<Dialect> dialects) {
        boolean repeats(Found other) {
            return path.equals(other.path + "/") && method == other.method && endpoint.equals(other.endpoint);
        }
    }

    public ListOperations(ListEndpoints endpoints, GeneratedDocuments documents) {
        this.endpoints = endpoints;
        this.documents = documents;
        SpringDocUtils.getConfig()
                .addRequestWrapperToIgnore(ListQuery.class)
                .addResponseTypeToIgnore(ResultPage.class)
                .addResponseTypeToIgnore(Envelope.class);
    }

    /** It runs first, so that the application's customizers see finished operations. */
    @Override
    public int getOrder() {
        return Ordered.HIGHEST_PRECEDENCE;
    }

    @Override
    public Operation customize(Operation operation, HandlerMethod handler) {
        ListEndpoint endpoint = endpoints.find(handler);
        if (endpoint == null) {
            return operation;
        }
        String key = handler.getBeanType().getName() + " " + handler.getMethod();
        marked.put(key, endpoint);
        return Marks.HANDLER.put(operation, key);
    }

    @Override
    public void customise(OpenAPI api) {
        if (api.getPaths() == null) {
            return;
        }
        Paths paths = api.getPaths();
        List<Found> found = takeListOperations(paths);
        OperationMerger merger = new OperationMerger(api);
        for (Found each : found) {
            if (found.stream().noneMatch(each::repeats)) {
                each.dialects().forEach(dialect -> put(each, dialect, paths, merger));
            }
        }
        for (Found each : found) {
            paths.computeIfPresent(
                    each.path(), (path, item) -> item.readOperations().isEmpty() ? null : item);
        }
    }

    private List<Found> takeListOperations(Paths paths) {
        List<Found> found = new ArrayList<>();
        paths.forEach((path, item) -> item.readOperationsMap().forEach((method, operation) -> {
            String only = Marks.DIALECT.remove(operation);
            String key = Marks.HANDLER.remove(operation);
            ListEndpoint endpoint = key == null ? null : marked.get(key);
            if (endpoint != null) {
                List<Dialect> dialects = endpoint.choice().dialects().stream()
                        .filter(dialect -> only == null || only.equals(dialect.name()))
                        .toList();
                found.add(new Found(path, method, operation, endpoint, dialects));
                item.operation(method, null);
            }
        }));
        return found;
    }

    private void put(Found found, Dialect dialect, Paths paths, OperationMerger merger) {
        String variable = found.endpoint().choice().pathVariable();
        String path = variable == null
                ? found.path()
                : found.path().replace("{" + variable + "}", DialectChoice.nameOf(dialect));
        PathItem item = paths.computeIfAbsent(path, unused -> new PathItem());
        // A mapping of the concrete path itself wins over the variable, here as in Spring MVC.
        if (variable == null || !item.readOperationsMap().containsKey(found.method())) {
            GeneratedDocument document = documents.of(found.endpoint(), dialect, rowUrls(found, dialect));
            item.operation(found.method(), merger.merge(found.operation(), document, found.endpoint()));
        }
    }

    /** A document needs to know only which rows have links, so the path's own variables stand in for their values. */
    private RowUrls rowUrls(Found found, Dialect dialect) {
        RowRoutes.Source source = new RowRoutes.Source(found.endpoint(), found.path(), "", found.path());
        Access access =
                found.endpoint().adapt(RequestContext.defaults(), dialect).access();
        return endpoints.rowRoutes().from(source, dialect, access);
    }
}
