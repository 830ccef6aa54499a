package dev.filterable.rsql;

import dev.filterable.dialect.DialectDocument;
import dev.filterable.dialect.FieldPath;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Describes the grammar, the fields and the operators of a list in OpenAPI. */
final class RsqlOpenApi {
    private static final String GRAMMAR =
            """
            An RSQL expression that the rows must satisfy.

                or         = and { ( "," | " or " ) and }
                and        = constraint { ( ";" | " and " ) constraint }
                constraint = "(" or ")" | path operator values
                path       = name { "." name }
                values     = value | "(" value { "," value } ")"

            - Put a value in single or double quotes if it is empty, or has a space or any of `" ' ( ) ; , = < > ! ~` in it. \
            Inside quotes, write `\\` before a quote or a backslash.
            - `=in=` and `=out=` take a list. `=between=` and `=notbetween=` take the two ends of a range, which are included. \
            `=isnull=` and `=notnull=` take `true` or `false`.
            - With `==` and `!=` on text, `*` stands for any characters, and `^` makes the test ignore case. `=like=` looks for \
            a substring. `=ilike=` does so with case ignored, and `=icase=` tests for equality with case ignored.
            - `!=`, `=out=` and the other negations do not match null. To keep nulls, add an alternative: `a!=1,a=isnull=true`.
            - A date is written as `2024-05-17`, and a timestamp as `2024-05-17T09:30:00Z`.
            - Through a to-many relation, some related row must match, and all comparisons apply to that same row.
            """;

    /** For the example, the operators that are likely to leave some rows come first. */
    private static final List<Operator> EXAMPLE_OPERATORS =
            List.of(Operator.AT_LEAST, Operator.NOT_EQUAL, Operator.GREATER, Operator.IN);

    private RsqlOpenApi() {}

    static void describe(DialectDocument document) {
        List<FieldPath> fields = document.fields();
        document.explain("The whole filter is one RSQL expression in `filter`. Unknown parameters are ignored.");
        document.expression(FilterParser.PARAMETER, GRAMMAR + aliases(), example(fields), Operator::symbolsFor);
        describeSort(document, fields);
    }

    private static String aliases() {
        return Arrays.stream(Operator.values())
                .filter(operator -> !operator.aliases().isEmpty())
                .map(operator -> "`" + String.join("` or `", operator.aliases()) + "` for `" + operator.symbol() + "`")
                .collect(Collectors.joining(", ", "- You may also write ", ".\n\n"));
    }

    private static @Nullable String example(List<FieldPath> fields) {
        for (Operator operator : EXAMPLE_OPERATORS) {
            for (FieldPath field : fields) {
                String value = field.example();
                if (value != null && Operator.symbolsFor(field).contains(operator.symbol())) {
                    return field.name() + operator.symbol() + Tokenizer.asWord(value);
                }
            }
        }
        return null;
    }

    private static void describeSort(DialectDocument document, List<FieldPath> fields) {
        List<String> names = fields.stream()
                .filter(FieldPath::isSortable)
                .map(FieldPath::name)
                .toList();
        String description = "A field to sort by, optionally followed by `,asc` or `,desc` and then by `,ignorecase`. "
                + "Repeat the parameter to break ties. A path may cross further to-one relations. "
                + (names.isEmpty() ? "No field is sortable." : "Sortable: `" + String.join("`, `", names) + "`.");
        // A sorted map keeps the document the same from one build to the next.
        Map<String, Object> schema = new TreeMap<>(Map.of("type", "array", "items", Map.of("type", "string")));
        if (!names.isEmpty()) {
            schema.put("examples", List.of(List.of(names.get(0) + ",desc")));
        }
        document.parameter(RsqlDialect.SORT, description, schema);
    }
}
