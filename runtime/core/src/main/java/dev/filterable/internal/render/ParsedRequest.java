package dev.filterable.internal.render;

import dev.filterable.Counting;
import dev.filterable.Filter;
import dev.filterable.ListQuery;
import dev.filterable.Naming;
import dev.filterable.Paging;
import dev.filterable.QueryDialect;
import dev.filterable.RelationRead;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.Sort;
import dev.filterable.internal.member.Renaming;
import dev.filterable.internal.request.PagingParameters;
import dev.filterable.internal.request.Request;
import java.util.List;

/**
 * What a query keeps of its request.
 *
 * @param dialectPaging the dialect's own paging parameters, even if Spring Data's have replaced them
 */
public record ParsedRequest(
        Schema<Object> schema,
        QueryDialect dialect,
        String rawQuery,
        RequestContext context,
        Presentation presentation,
        PagingParameters dialectPaging)
        implements ListQuery.Source {
    /** Returns the query that was read from a request. */
    public static ListQuery<Object> query(
            Request request,
            Filter<Object> filter,
            List<Sort<Object>> order,
            Paging paging,
            Counting counting,
            Presentation presentation) {
        ParsedRequest source = new ParsedRequest(
                request.schema(),
                request.dialect(),
                request.rawQuery(),
                request.context(),
                presentation,
                request.dialectPaging());
        return ListQuery.from(source, request.schema(), filter, order, paging, counting);
    }

    @Override
    public List<RelationRead> relationsRead(boolean singleRow) {
        List<RelationRead> reads = presentation.relationsRead(schema, context.access(), singleRow);
        return schema.naming() == Naming.DIALECT ? reads : Renaming.declared(reads);
    }
}
