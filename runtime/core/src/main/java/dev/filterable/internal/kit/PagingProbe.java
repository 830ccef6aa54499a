package dev.filterable.internal.kit;

import dev.filterable.InvalidFilterException;
import dev.filterable.Member;
import dev.filterable.PagingStyle;
import dev.filterable.QueryDialect;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.openapi.CommonParameters;
import dev.filterable.internal.request.PagingParameters;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.url.Parameter;
import java.util.List;

/** Finds the parameters with which a dialect chooses the page and the order, by letting it parse sample requests. */
public final class PagingProbe {
    private PagingProbe() {}

    /** Returns the dialect's own parameters, whatever style of paging is in force. */
    public static PagingParameters of(Schema<Object> schema, QueryDialect dialect, RequestContext server) {
        RequestContext context = server.withSettings(server.settings().withPaging(PagingStyle.DIALECT));
        Request empty = new Request(schema, dialect, "", context);
        List<NamedParameter> named = read(empty);
        PagingParameters found = empty.dialectPaging();
        Member<Object> sortable = Members.visible(empty.schema(), context.access()).stream()
                .filter(CommonParameters::isSortable)
                .findFirst()
                .orElse(null);
        if (sortable == null) {
            return found;
        }
        for (NamedParameter parameter : named) {
            Request probe = new Request(schema, dialect, "", context);
            probe.probeWith(new Parameter(parameter.name(), ResolvedPath.nameOf(sortable, probe)));
            read(probe);
            found = found.withOrder(probe.dialectPaging().order().toArray(String[]::new));
        }
        return found;
    }

    private static List<NamedParameter> read(Request request) {
        try {
            return QueryParser.read(request).parameters().named();
        } catch (InvalidFilterException pastALimit) {
            return List.of();
        }
    }
}
