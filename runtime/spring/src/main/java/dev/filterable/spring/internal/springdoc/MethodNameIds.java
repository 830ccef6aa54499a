package dev.filterable.spring.internal.springdoc;

import dev.filterable.QueryDialect;
import dev.filterable.spring.internal.endpoint.ListMethod;
import dev.filterable.web.OperationIds;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.Paths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.method.HandlerMethod;

/** Renames the list operations of one document after their methods, once all of them are in their places. */
final class MethodNameIds {
    /** What springdoc appends to tell equal ids apart. */
    private static final String NUMBER = "(_\\d+)?";

    private final IdentityHashMap<Operation, Origin> origins = new IdentityHashMap<>();

    private record Origin(ListMethod method, QueryDialect dialect, @Nullable String declaredId) {
        OperationIds.Operation at(PathItem.HttpMethod httpMethod, String path) {
            HandlerMethod handler = method.handler();
            return new OperationIds.Operation(
                    handler.getBeanType(),
                    handler.getMethod().getName(),
                    givenId(),
                    method.endpoint().dialects().size() > 1 ? dialect : null,
                    httpMethod.name(),
                    path);
        }

        /** An id that is not the method's name comes from the annotation or from a customizer of the application. */
        private @Nullable String givenId() {
            String name = method.handler().getMethod().getName();
            if (declaredId != null && !declaredId.matches(Pattern.quote(name) + NUMBER)) {
                return declaredId;
            }
            var annotation = method.handler().getMethodAnnotation(io.swagger.v3.oas.annotations.Operation.class);
            return annotation == null || annotation.operationId().isBlank() ? null : annotation.operationId();
        }
    }

    /** @param declaredId the id that springdoc gave the method's operation */
    void add(Operation operation, ListMethod method, QueryDialect dialect, @Nullable String declaredId) {
        origins.put(operation, new Origin(method, dialect, declaredId));
    }

    void applyTo(Paths paths) {
        Map<OperationIds.Operation, Operation> toRename = new HashMap<>();
        List<String> taken = new ArrayList<>();
        paths.forEach((path, item) -> item.readOperationsMap().forEach((httpMethod, operation) -> {
            Origin origin = origins.get(operation);
            if (origin != null) {
                toRename.put(origin.at(httpMethod, path), operation);
            } else if (operation.getOperationId() != null) {
                taken.add(operation.getOperationId());
            }
        }));
        Map<OperationIds.Operation, String> ids = OperationIds.assign(toRename.keySet(), taken);
        toRename.forEach((named, operation) -> operation.setOperationId(ids.get(named)));
    }
}
