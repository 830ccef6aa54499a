package dev.filterable.spring.internal.springdoc;

import dev.filterable.ListQuery;
import dev.filterable.QueryDialect;
import dev.filterable.ResultPage;
import dev.filterable.rest.Envelope;
import dev.filterable.spring.internal.endpoint.ListMethod;
import dev.filterable.spring.internal.endpoint.ListMethods;
import dev.filterable.web.EndpointDocument;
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
    private final ListMethods methods;
    private final GeneratedDocuments documents;
    private final boolean idsFromMethods;
    private final Map<String, ListMethod> marked = new ConcurrentHashMap<>();

    /** An operation as springdoc made it. */
    private record Found(
            String path,
            PathItem.HttpMethod method,
            Operation operation,
            ListMethod listMethod,
            List<QueryDialect> dialects) {
        boolean repeats(Found other) {
            return path.equals(other.path + "/") && method == other.method && listMethod.equals(other.listMethod);
        }
    }

    public ListOperations(ListMethods methods, GeneratedDocuments documents, boolean idsFromMethods) {
        this.methods = methods;
        this.documents = documents;
        this.idsFromMethods = idsFromMethods;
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
        ListMethod listMethod = methods.find(handler);
        if (listMethod == null) {
            return operation;
        }
        String key = handler.getBeanType().getName() + " " + handler.getMethod();
        marked.put(key, listMethod);
        PagingDocs.removePageable(operation, listMethod);
        PagingDocs.addHeaders(operation, listMethod);
        return OperationExtension.HANDLER.put(operation, key);
    }

    @Override
    public void customise(OpenAPI api) {
        if (api.getPaths() == null) {
            return;
        }
        Paths paths = api.getPaths();
        List<Found> found = takeListOperations(paths);
        PagingDocs.inlinePagedLists(
                found.stream()
                        .filter(each -> each.listMethod().sendsPageHeaders())
                        .map(Found::operation)
                        .toList(),
                api);
        OperationMerger merger = new OperationMerger(api);
        MethodNameIds ids = new MethodNameIds();
        for (Found each : found) {
            if (found.stream().noneMatch(each::repeats)) {
                each.dialects().forEach(dialect -> put(each, dialect, api, merger, ids));
            }
        }
        if (idsFromMethods) {
            ids.applyTo(paths);
        }
        for (Found each : found) {
            paths.computeIfPresent(
                    each.path(), (path, item) -> item.readOperations().isEmpty() ? null : item);
        }
    }

    private List<Found> takeListOperations(Paths paths) {
        List<Found> found = new ArrayList<>();
        paths.forEach((path, item) -> item.readOperationsMap().forEach((method, operation) -> {
            String only = OperationExtension.DIALECT.remove(operation);
            String key = OperationExtension.HANDLER.remove(operation);
            ListMethod listMethod = key == null ? null : marked.get(key);
            if (listMethod != null) {
                List<QueryDialect> dialects = listMethod.endpoint().dialects().stream()
                        .filter(dialect -> only == null || only.equals(dialect.id()))
                        .toList();
                found.add(new Found(path, method, operation, listMethod, dialects));
                item.operation(method, null);
            }
        }));
        return found;
    }

    private void put(Found found, QueryDialect dialect, OpenAPI api, OperationMerger merger, MethodNameIds ids) {
        String variable = found.listMethod().endpoint().dialectVariable();
        String path = variable == null ? found.path() : found.path().replace("{" + variable + "}", dialect.id());
        PathItem item = api.getPaths().computeIfAbsent(path, unused -> new PathItem());
        // A mapping of the concrete path itself wins over the variable, here as in Spring.
        if (variable == null || !item.readOperationsMap().containsKey(found.method())) {
            EndpointDocument document = documents.of(found.listMethod(), dialect, found.path(), api);
            Operation merged = merger.merge(found.operation(), document, variable);
            item.operation(found.method(), merged);
            ids.add(merged, found.listMethod(), dialect, found.operation().getOperationId());
        }
    }
}
