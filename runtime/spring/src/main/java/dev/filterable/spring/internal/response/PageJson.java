package dev.filterable.spring.internal.response;

import dev.filterable.Access;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.rest.Envelope;
import dev.filterable.spring.internal.endpoint.HandlerViews;
import dev.filterable.spring.internal.endpoint.ListMethod;
import dev.filterable.spring.internal.endpoint.ListMethods;
import dev.filterable.spring.internal.json.ApplicationJson;
import dev.filterable.spring.internal.json.JsonViews;
import dev.filterable.spring.internal.json.PageWriter;
import dev.filterable.web.EndpointResponse;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.web.method.HandlerMethod;

/** Writes the JSON of the current request's page, with the view of its controller method. */
public final class PageJson implements PageWriter {
    private final ApplicationJson json;
    private final JsonViews views;
    private final ListMethods methods;
    private final MappedRequest.Current current;

    public PageJson(ApplicationJson json, JsonViews views, ListMethods methods, MappedRequest.Current current) {
        this.json = json;
        this.views = views;
        this.methods = methods;
        this.current = current;
    }

    @Override
    public String json(Object page, @Nullable Class<?> activeView) {
        Envelope<?> envelope = page instanceof ResultPage<?> bare ? Envelope.of(bare) : (Envelope<?>) page;
        MappedRequest mapped = current.get();
        Class<?> view = activeView != null ? activeView : viewOf(mapped);
        if (view != null) {
            requireNarrowed(envelope.page().query(), view);
        }
        return EndpointResponse.page(withLinks(envelope, mapped), mapped.request(), row -> json.body(row, view))
                .body();
    }

    /** The links are added only now, so that a cached page never holds the host or the path of another request. */
    private Envelope<?> withLinks(Envelope<?> envelope, MappedRequest mapped) {
        ListMethod method = methods.find(mapped.handler());
        return mapped.hasKnownPath()
                ? methods.rowRoutes().withLinks(envelope, mapped.request(), method == null ? null : method.endpoint())
                : envelope;
    }

    /** Writes what a {@code ResponseBodyAdvice} has put in a page's place. */
    public String replacement(Object body) {
        return json.body(body, viewOf(current.get()));
    }

    /** Leaving the members out now would be too late, since the query may have filtered or ordered by them. */
    private void requireNarrowed(ListQuery<?> query, Class<?> view) {
        Access access = Objects.requireNonNull(query.source()).context().access();
        if (views.hiddenBy(view, query.schema()).stream().anyMatch(access::sees)) {
            throw new IllegalStateException("A page of " + query.schema().name() + " cannot be sent with the view "
                    + view.getName() + ", because its query was parsed without that view. Put @JsonView on the"
                    + " controller method and take the ListQuery as its parameter, or parse the query with an Access"
                    + " that hides the same members.");
        }
    }

    private static @Nullable Class<?> viewOf(MappedRequest mapped) {
        return mapped.handler() instanceof HandlerMethod handler ? HandlerViews.of(handler) : null;
    }
}
