package dev.filterable;

import dev.filterable.dialect.DialectDocument;
import dev.filterable.dialect.DialectPage;
import dev.filterable.dialect.DialectRequest;
import dev.filterable.dialect.ErrorBody;
import dev.filterable.internal.builtin.BuiltInDialects;
import dev.filterable.internal.member.Members;
import dev.filterable.rest.TargetServer;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The query language of a real product, with its ordering, paging, list envelope and error body. No constant will be
 * added: any further language is a {@link QueryDialect} of its own.
 */
public enum Dialect implements QueryDialect {
    /** AWX and Ansible Tower: {@code name__icontains=core&or__status=active}. */
    AWX,
    /** Nautobot: {@code name__ic=core&status=active&status=planned}. */
    NAUTOBOT,
    /** ManageIQ: {@code filter[]=name='core%'&filter[]=or cpu_count>4}. */
    MANAGEIQ,
    /** Concrete Datastore: {@code name__icontains=core&status!=active}. */
    CONCRETE,
    /** BlueCat Address Manager: {@code filter=name:contains('core') and cpuCount:gt(4)}. */
    BLUECAT;

    private final String id = name().toLowerCase(Locale.ROOT);

    @Override
    public String id() {
        return id;
    }

    @Override
    public boolean usesCamelCase() {
        return this == BLUECAT;
    }

    /** Reads all parameters that are still unread, so a dialect of your own can read its extras first and then call this. */
    @Override
    public void parse(DialectRequest request) {
        BuiltInDialects.parse(this, request);
    }

    /** Returns the envelope of a page. Its links are in this dialect, so the request must have been too. */
    @Override
    public Map<String, @Nullable Object> envelope(DialectPage page) {
        return BuiltInDialects.envelope(this, page);
    }

    @Override
    public ErrorBody error(InvalidFilterException fault) {
        return BuiltInDialects.error(this, fault);
    }

    @Override
    public Map<String, Object> options(Schema<?> schema, RequestContext context, boolean mayCreate) {
        Map<String, Object> body = QueryDialect.super.options(schema, context, mayCreate);
        Schema<?> named = schema.withNaming(context.settings().naming());
        return BuiltInDialects.rulesOf(this).options(body, Members.erased(named), context, mayCreate);
    }

    @Override
    public void describe(DialectDocument document) {
        BuiltInDialects.describe(this, document);
    }

    @Override
    public String write(ListQuery<?> query, RequestContext server) {
        return TargetServer.speaking(this).withContext(server).write(query);
    }

    /** Recovers what the response needs, for a query that a program has assembled from an origin. */
    ListQuery.Source sourceOf(Schema<?> schema, String rawQuery, RequestContext context) {
        return BuiltInDialects.sourceOf(this, Members.erased(schema), rawQuery, context);
    }
}
