package dev.filterable.internal.render;

import dev.filterable.Access;
import dev.filterable.ListQuery;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.url.QueryString;
import dev.filterable.internal.util.Lists;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request that has passed its parser, read again for what shapes the response. */
public record RequestView(
        Schema<Object> schema, List<Parameter> parameters, RequestContext context, boolean singleRow) {
    public static RequestView of(ListQuery<?> query, ListQuery.Origin origin) {
        List<Parameter> parameters = QueryString.decode(origin.rawQuery(), reportedByParser -> {});
        return new RequestView(Members.erased(query.schema()), parameters, origin.context(), query.isSingleRow());
    }

    /** Returns the last value of a parameter that is the dialect's to read, if it was sent. */
    public @Nullable String value(String name) {
        if (Request.isOwn(schema, context.settings(), name)) {
            return null;
        }
        for (int i = parameters.size() - 1; i >= 0; i--) {
            if (parameters.get(i).name().equals(name)) {
                return parameters.get(i).value();
            }
        }
        return null;
    }

    /** Returns the items of a comma-separated parameter; none if it was not sent. */
    public List<String> items(String name) {
        String value = value(name);
        return value == null ? List.of() : Lists.split(value);
    }

    public Access access() {
        return context.access();
    }
}
