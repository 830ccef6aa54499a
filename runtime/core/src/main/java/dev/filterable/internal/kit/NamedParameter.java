package dev.filterable.internal.kit;

import dev.filterable.internal.openapi.CommonParameters;
import dev.filterable.internal.openapi.JsonSchema;
import dev.filterable.internal.openapi.QueryParameter;
import dev.filterable.internal.request.PageSizes;
import java.util.function.Supplier;

/**
 * A parameter that a dialect has read by its name.
 *
 * @param documentation makes its default entry in an OpenAPI document, which only that document needs
 */
record NamedParameter(String name, Supplier<QueryParameter> documentation) {
    static NamedParameter single(String name) {
        return new NamedParameter(name, () -> QueryParameter.of(name, "It may be sent once.", JsonSchema.STRING));
    }

    static NamedParameter repeatable(String name) {
        return new NamedParameter(
                name, () -> QueryParameter.of(name, "It may be repeated.", JsonSchema.STRING.array()));
    }

    static NamedParameter pageSize(String name, PageSizes sizes) {
        return new NamedParameter(name, () -> CommonParameters.pageSize(name, sizes, ""));
    }

    static NamedParameter offset(String name) {
        return new NamedParameter(name, () -> CommonParameters.offset(name));
    }

    static NamedParameter pageNumber(String name, int first) {
        return new NamedParameter(name, () -> CommonParameters.pageNumber(name, first, first));
    }
}
