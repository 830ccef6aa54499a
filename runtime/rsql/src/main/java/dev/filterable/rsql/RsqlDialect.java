package dev.filterable.rsql;

import dev.filterable.Experimental;
import dev.filterable.QueryDialect;
import dev.filterable.dialect.DialectDocument;
import dev.filterable.dialect.DialectPage;
import dev.filterable.dialect.DialectRequest;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the filters of rsql-jpa, with the paging and sorting of Spring Data, and answers with Spring Data's page.
 *
 * <pre>{@code
 * ListQuery<Book> query = BookFilters.parse(RsqlDialect.INSTANCE, "filter=title==Dune*;pageCount=ge=300&sort=title,desc");
 * }</pre>
 *
 * <p>The processor and the web adapters find this dialect by the name {@code rsql}.
 */
@Experimental
public final class RsqlDialect implements QueryDialect {
    /** The dialect. It has no state, so one instance serves all requests. */
    public static final RsqlDialect INSTANCE = new RsqlDialect();

    static final String SORT = "sort";

    private static final int DEFAULT_PAGE_SIZE = 20;
    private static final int LARGEST_PAGE_SIZE = 2_000;

    /** Makes the dialect for {@link java.util.ServiceLoader}. Other code can use {@link #INSTANCE}. */
    public RsqlDialect() {}

    @Override
    public String id() {
        return "rsql";
    }

    @Override
    public boolean usesCamelCase() {
        return true;
    }

    @Override
    public void parse(DialectRequest request) {
        request.read(FilterParser.PARAMETER, expression -> FilterParser.read(expression, request));
        request.readSort(SORT);
        request.readPageNumber("page", 0);
        request.readPageSize("size", DEFAULT_PAGE_SIZE, LARGEST_PAGE_SIZE);
        // Spring ignores other parameters, so clients that were written for rsql-jpa may send some.
        request.readRest((name, value) -> {});
    }

    @Override
    public Map<String, @Nullable Object> envelope(DialectPage page) {
        Map<String, Object> metadata = new LinkedHashMap<>();
        metadata.put("size", page.limit());
        metadata.put("number", page.offset() / page.limit());
        if (page.hasTotal()) {
            metadata.put("totalElements", page.total());
            metadata.put("totalPages", (page.total() + page.limit() - 1) / page.limit());
        }
        Map<String, @Nullable Object> body = new LinkedHashMap<>();
        body.put("content", page.rows());
        body.put("page", metadata);
        return body;
    }

    @Override
    public void describe(DialectDocument document) {
        RsqlOpenApi.describe(document);
    }

    @Override
    public String toString() {
        return id();
    }
}
