package dev.filterable.dialect;

import dev.filterable.Experimental;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The OpenAPI document of a list endpoint, while a dialect adds to it. Descriptions are CommonMark. A JSON Schema is
 * given as a map of its keywords, such as {@code Map.of("type", "string")}.
 */
@Experimental
public interface DialectDocument {
    /** Returns the fields and relations that the caller may name, and the fields that are one relation away. */
    List<FieldPath> fields();

    /** Sets the description of the operation. */
    void explain(String description);

    /** Adds a query parameter. If its schema is an array, the parameter is repeated for each item. */
    void parameter(String name, String description, Map<String, ?> schema);

    /**
     * Adds a query parameter that holds a whole expression. A table of the fields and their operators is added to its
     * description, and the same facts go into the extension {@code x-filterable}.
     *
     * @param operators gives the operators that work on a field, as the dialect spells them
     */
    void expression(
            String name, String description, @Nullable String example, Function<FieldPath, List<String>> operators);

    /** Returns the schema of one row, for use in the schema of the envelope. */
    Map<String, Object> rowSchema();

    /** Sets the schema of the envelope. By default it is inferred from the envelopes of sample pages. */
    void envelope(Map<String, ?> schema);

    /** Sets the schema of the error body. By default it is inferred from the bodies of sample errors. */
    void error(Map<String, ?> schema);
}
