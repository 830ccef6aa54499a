package dev.filterable.internal.render;

import dev.filterable.ListQuery;
import dev.filterable.QueryDialect;
import dev.filterable.RelationRead;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import java.util.List;

/** What a query keeps of its request. */
public record ParsedRequest(
        Schema<Object> schema, QueryDialect dialect, String rawQuery, RequestContext context, Presentation presentation)
        implements ListQuery.Source {
    @Override
    public List<RelationRead> relationsRead(boolean singleRow) {
        return presentation.relationsRead(schema, context.access(), singleRow);
    }
}
