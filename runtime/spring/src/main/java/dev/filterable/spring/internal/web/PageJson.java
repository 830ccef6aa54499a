package dev.filterable.spring.internal.web;

import dev.filterable.ListQuery;
import dev.filterable.Member;
import dev.filterable.ResultPage;
import dev.filterable.RowUrls;
import dev.filterable.rest.Envelope;
import dev.filterable.spring.internal.endpoint.HandlerViews;
import dev.filterable.spring.internal.endpoint.ListEndpoints;
import dev.filterable.spring.internal.endpoint.RowRoutes;
import dev.filterable.spring.internal.json.ApplicationJson;
import dev.filterable.spring.internal.json.JsonViews;
import dev.filterable.spring.internal.json.PageWriter;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.PathContainer;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;

/** Writes the JSON of the current request's page, with the view of its controller method. */
public final class PageJson implements PageWriter {
    private final ApplicationJson json;
    private final JsonViews views;
    private final ListEndpoints endpoints;

    public PageJson(ApplicationJson json, JsonViews views, ListEndpoints endpoints) {
        this.json = json;
        this.views = views;
        this.endpoints = endpoints;
    }

    @Override
    public String json(Object page, @Nullable Class<?> activeView) {
        Envelope<?> envelope = page instanceof ResultPage<?> bare ? Envelope.of(bare) : (Envelope<?>) page;
        HttpServletRequest request = currentRequest();
        Class<?> view = activeView != null ? activeView : viewOf(request);
        if (view != null) {
            requireNarrowed(envelope.page().query(), view);
        }
        String url = request.getRequestURL().toString();
        return withRowUrls(envelope, request, url).json(url, row -> json.row(row, view));
    }

    /** The links are added only now, so that a cached page never holds the host or the path of another request. */
    private Envelope<?> withRowUrls(Envelope<?> envelope, HttpServletRequest request, String url) {
        if (endpoints.rowRoutes().isEmpty() || !envelope.rowUrls().equals(RowUrls.NONE)) {
            return envelope;
        }
        PathContainer path = ListPaths.pathOf(request);
        if (path == null || !url.endsWith(path.value())) {
            return envelope;
        }
        RowRoutes.Source source = new RowRoutes.Source(
                endpoints.find(request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE)),
                Objects.toString(request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE), ""),
                url.substring(0, url.length() - path.value().length()),
                path.value());
        ListQuery.Origin origin = Objects.requireNonNull(envelope.page().query().origin());
        return envelope.withRowUrls(endpoints
                .rowRoutes()
                .from(source, origin.dialect(), origin.context().access()));
    }

    /** Writes what a {@code ResponseBodyAdvice} has put in a page's place. */
    String replacement(Object body) {
        return json.body(body, viewOf(currentRequest()));
    }

    /** Leaving the members out now would be too late, since the query may have filtered or ordered by them. */
    private void requireNarrowed(ListQuery<?> query, Class<?> view) {
        ListQuery.Origin origin = Objects.requireNonNull(query.origin());
        List<Member<?>> exposed = views.hiddenBy(view, query.schema()).stream()
                .filter(origin.context().access()::sees)
                .toList();
        if (!exposed.isEmpty()) {
            throw new IllegalStateException("A page of " + query.schema().name() + " cannot be sent with the view "
                    + view.getName() + ", because its query was parsed without that view. Put @JsonView on the"
                    + " controller method and take the ListQuery as its parameter, or parse the query with an Access"
                    + " that hides the same members.");
        }
    }

    private static @Nullable Class<?> viewOf(HttpServletRequest request) {
        return request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE) instanceof HandlerMethod handler
                ? HandlerViews.of(handler)
                : null;
    }

    private static HttpServletRequest currentRequest() {
        if (RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes attributes) {
            return attributes.getRequest();
        }
        throw new IllegalStateException("A page is written with its request's URL, but this thread serves no request."
                + " Call Envelope.of(page).json(url, ...) yourself.");
    }
}
