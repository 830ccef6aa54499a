package dev.filterable.spring.internal.springdoc;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.filterable.web.EndpointDocument;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;

/** Joins what springdoc knows of a method with what was generated. What the application declared stays. */
final class OperationMerger {
    private final boolean is31;
    private final ObjectMapper mapper;
    private final SharedSchemas schemas;
    private final Set<String> operationIds = new HashSet<>();

    OperationMerger(OpenAPI api) {
        this.is31 = api.getSpecVersion() == SpecVersion.V31;
        this.mapper = is31 ? Json31.mapper() : Json.mapper();
        this.schemas = new SharedSchemas(api, mapper);
        api.getPaths().values().stream()
                .flatMap(item -> item.readOperations().stream())
                .forEach(operation -> operationIds.add(operation.getOperationId()));
    }

    /** @param variable the path variable that picks the dialect, if there is one */
    Operation merge(Operation declared, EndpointDocument document, @Nullable String variable) {
        if (declaresBody(declared)) {
            document.removeSuccess();
        }
        if (!is31) {
            document.convertToOpenApi30();
        }
        schemas.add(document);
        Operation generated = mapper.convertValue(document.operation(), Operation.class);

        Operation merged = new Operation();
        BeanUtils.copyProperties(declared, merged);
        merged.setOperationId(unique(variable == null ? declared.getOperationId() : generated.getOperationId()));
        merged.setSummary(Objects.requireNonNullElse(declared.getSummary(), generated.getSummary()));
        String introduction = declared.getDescription() == null ? "" : declared.getDescription() + "\n\n";
        merged.setDescription(introduction + generated.getDescription());
        merged.setParameters(parameters(declared, generated, variable));
        merged.setResponses(responses(declared, generated));
        merged.setExtensions(null);
        for (Operation source : List.of(generated, declared)) {
            Objects.requireNonNullElse(source.getExtensions(), Map.<String, Object>of())
                    .forEach(merged::addExtension);
        }
        return merged;
    }

    private static boolean declaresBody(Operation declared) {
        ApiResponse ok =
                declared.getResponses() == null ? null : declared.getResponses().get("200");
        return ok != null
                && ok.getContent() != null
                && ok.getContent().values().stream().anyMatch(content -> content.getSchema() != null);
    }

    private String unique(String wanted) {
        String id = wanted;
        for (int n = 1; !operationIds.add(id); n++) {
            id = wanted + "_" + n;
        }
        return id;
    }

    private static List<Parameter> parameters(Operation declared, Operation generated, @Nullable String variable) {
        Map<String, Parameter> byPlace = new LinkedHashMap<>();
        for (Operation source : List.of(declared, generated)) {
            for (Parameter parameter : Objects.requireNonNullElse(source.getParameters(), List.<Parameter>of())) {
                String place = parameter.getIn() + " " + parameter.getName();
                byPlace.putIfAbsent(Objects.requireNonNullElse(parameter.get$ref(), place), parameter);
            }
        }
        if (variable != null) {
            byPlace.remove("path " + variable);
        }
        return new ArrayList<>(byPlace.values());
    }

    private static ApiResponses responses(Operation declared, Operation generated) {
        Map<String, ApiResponse> byStatus = new TreeMap<>();
        if (declared.getResponses() != null) {
            byStatus.putAll(declared.getResponses());
        }
        byStatus.putAll(generated.getResponses());
        ApiResponses responses = new ApiResponses();
        responses.putAll(byStatus);
        return responses;
    }
}
