package dev.filterable.internal.kit;

import dev.filterable.InvalidFilterException;
import dev.filterable.Problem;
import dev.filterable.QueryDialect;
import dev.filterable.dialect.DialectPage;
import dev.filterable.dialect.ErrorBody;
import dev.filterable.internal.openapi.JsonSchema;
import dev.filterable.internal.openapi.ObjectSchema;
import dev.filterable.internal.openapi.ProblemDetailsSchema;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Infers the schemas of a dialect's envelope and error from bodies that it makes, so that the defaults match what it sends. */
final class SampleBodies {
    private static final String SAMPLE_URL = "https://example.com/rows";

    /** Stands for a row in a sample page. */
    private record SampleRow() {}

    private record SamplePage(List<Object> rows, long offset, int limit, boolean hasNext, long total)
            implements DialectPage {
        @Override
        public boolean hasTotal() {
            return total > 0;
        }

        @Override
        public String linkWith(String parameter, Object value) {
            return SAMPLE_URL;
        }
    }

    private final JsonSchema row;

    /** @param row the schema to give wherever a body holds a row */
    SampleBodies(JsonSchema row) {
        this.row = row;
    }

    /** Compares a page in the middle with an empty and uncounted one, which shows the members that may be absent or null. */
    JsonSchema envelope(QueryDialect dialect) {
        return schemaOf(
                dialect.envelope(new SamplePage(List.of(new SampleRow()), 1, 1, true, 3)),
                dialect.envelope(new SamplePage(List.of(), 0, 1, false, 0)));
    }

    JsonSchema error(QueryDialect dialect) {
        InvalidFilterException fault = fault(dialect);
        ErrorBody body = dialect.error(fault);
        if (body.equals(ErrorBody.problemDetails(fault))) {
            return ProblemDetailsSchema.SCHEMA;
        }
        Problem missingRow = new Problem(Problem.Code.PAGE_NOT_FOUND, "", "There is no such row.");
        return schemaOf(
                body.content(),
                dialect.error(new InvalidFilterException(dialect, List.of(missingRow)))
                        .content());
    }

    static String errorMediaType(QueryDialect dialect) {
        return dialect.error(fault(dialect)).mediaType();
    }

    private static InvalidFilterException fault(QueryDialect dialect) {
        Problem problem =
                new Problem(Problem.Code.INVALID_VALUE, "parameter", OptionalInt.of(0), "The value is not valid.");
        return new InvalidFilterException(dialect, List.of(problem));
    }

    private JsonSchema schemaOf(@Nullable Object one, @Nullable Object other) {
        if (one == null || other == null) {
            Object present = one == null ? other : one;
            return present == null ? JsonSchema.ANY : schemaOf(present, present).orNull();
        } else if (one instanceof Map<?, ?> members && other instanceof Map<?, ?> others) {
            return objectOf(members, others);
        } else if (one instanceof List<?> items && other instanceof List<?> others) {
            Object item = items.isEmpty() ? null : items.get(0);
            return schemaOf(item, others.isEmpty() ? item : others.get(0)).array();
        }
        JsonSchema scalar = scalarOf(one);
        return scalar.keywords().equals(scalarOf(other).keywords()) ? scalar : JsonSchema.ANY;
    }

    private JsonSchema objectOf(Map<?, ?> members, Map<?, ?> others) {
        ObjectSchema object = new ObjectSchema();
        members.forEach((name, value) -> {
            if (others.containsKey(name)) {
                object.always(name.toString(), schemaOf(value, others.get(name)), "");
            } else {
                object.sometimes(name.toString(), schemaOf(value, value), "");
            }
        });
        return object.build();
    }

    private JsonSchema scalarOf(Object value) {
        if (value instanceof SampleRow) {
            return row;
        } else if (value instanceof Integer) {
            return JsonSchema.INT32;
        } else if (value instanceof Long) {
            return JsonSchema.INT64;
        } else if (value instanceof Number) {
            return JsonSchema.ofType("number");
        } else if (value instanceof Boolean) {
            return JsonSchema.BOOLEAN;
        }
        return value instanceof String ? JsonSchema.STRING : JsonSchema.ANY;
    }
}
