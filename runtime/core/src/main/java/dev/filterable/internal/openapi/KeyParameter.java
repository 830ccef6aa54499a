package dev.filterable.internal.openapi;

import dev.filterable.Access;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Member;
import dev.filterable.Schema;
import dev.filterable.internal.term.RowKeys;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The path parameter that names a single row. */
final class KeyParameter {
    private static final String ESCAPES = " Write `/`, `\\`, `%` and `;` as `~2F`, `~5C`, `~25` and `~3B`.";

    private KeyParameter() {}

    static Map<String, Object> of(Schema<Object> schema, Access access) {
        List<Field<Object, ?>> keys = RowKeys.usable(schema, access);
        JsonSchema type = keys.size() == 1 ? ValueSchemas.of(keys.get(0).type()) : JsonSchema.STRING;
        Map<String, Object> parameter = new LinkedHashMap<>();
        parameter.put("name", "key");
        parameter.put("in", "path");
        parameter.put("description", description(keys));
        parameter.put("required", true);
        parameter.put("schema", type.keywords());
        return parameter;
    }

    private static String description(List<Field<Object, ?>> keys) {
        if (keys.isEmpty()) {
            return "These rows have no key that the caller may name, so every value is a 404.";
        }
        String names = keys.stream().map(Member::name).map(Wording::code).collect(Collectors.joining(" or "));
        Kind kind = keys.get(0).kind();
        boolean mayNeedEscapes = kind == Kind.TEXT || kind == Kind.ENUM || kind == Kind.ADDRESS || kind == Kind.NETWORK;
        return "The row's " + names + "." + (mayNeedEscapes ? ESCAPES : "");
    }
}
