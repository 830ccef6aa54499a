package dev.filterable.internal.write;

import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Schema;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.url.QueryString;
import dev.filterable.internal.write.server.ServerProfile;
import dev.filterable.internal.write.tree.Unwritable;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;

/** Checks written parameters as their server would. A refusal names the given part of the query. */
record ReadBack(Schema<Object> schema, ServerProfile server, Function<Request, ListQuery<Object>> parser) {

    void requireSendable(List<Parameter> parameters, Object part) {
        for (Parameter parameter : parameters) {
            String text = parameter.name() + "=" + parameter.value();
            if (text.indexOf(0) >= 0 || !StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
                throw new Unwritable(part, "A URL cannot carry U+0000 or half of a surrogate pair.");
            } else if (Request.isOwn(schema, server.context().settings(), parameter.name())) {
                throw new Unwritable(part, "The application reads the parameter '" + parameter.name() + "' itself.");
            }
        }
    }

    /** Refuses what a server would, which is chiefly a request past one of its limits. */
    ListQuery<Object> parse(List<Parameter> parameters, Object part) {
        try {
            String written = QueryString.encode(parameters);
            return parser.apply(new Request(schema, server.dialect(), written, server.context()));
        } catch (InvalidFilterException invalid) {
            throw new Unwritable(part, invalid.problems().get(0).message());
        }
    }
}
