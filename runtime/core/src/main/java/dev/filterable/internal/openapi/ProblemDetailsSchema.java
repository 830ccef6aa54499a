package dev.filterable.internal.openapi;

/** The schema of {@link dev.filterable.dialect.ErrorBody#problemDetails}. */
public final class ProblemDetailsSchema {
    private static final JsonSchema PROBLEM = new ObjectSchema()
            .always("code", JsonSchema.STRING, "The kind of fault, such as UNKNOWN_FIELD.")
            .always("parameter", JsonSchema.STRING, "Empty if the fault is the whole query's.")
            .sometimes("position", JsonSchema.INT32, "In an expression, from 0.")
            .always("message", JsonSchema.STRING, "")
            .build();

    public static final JsonSchema SCHEMA = new ObjectSchema()
            .always("type", JsonSchema.URL_REFERENCE, "")
            .always("title", JsonSchema.STRING, "")
            .always("status", JsonSchema.INT32, "")
            .always("detail", JsonSchema.STRING, "")
            .always("problems", PROBLEM.array(), "")
            .build()
            .described("RFC 9457 problem details.");

    private ProblemDetailsSchema() {}
}
