package dev.filterable.spring.internal.web;

import dev.filterable.Dialect;
import dev.filterable.RequestContext;
import dev.filterable.Settings;
import dev.filterable.spring.RequestContextCustomizer;
import dev.filterable.spring.internal.endpoint.ListEndpoint;
import dev.filterable.spring.internal.proxy.ListRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.util.function.SingletonSupplier;

/** Makes the context that each request is parsed with. */
public final class RequestContexts {
    private final RequestContext shared;
    private final Supplier<List<RequestContextCustomizer>> customizers;

    public RequestContexts(Settings settings, ObjectProvider<RequestContextCustomizer> beans) {
        this.shared = RequestContext.defaults().withSettings(settings);
        // Asked for late, since a customizer may need beans that in turn need Spring MVC.
        this.customizers = SingletonSupplier.of(() -> beans.orderedStream().toList());
    }

    /** Returns what holds for every caller. */
    public RequestContext shared() {
        return shared;
    }

    /** Describes a request to an endpoint. No customizer runs until its customized context is asked for. */
    ListRequest of(HttpServletRequest request, ListEndpoint endpoint) {
        Dialect dialect = endpoint.choice().pick(request);
        Principal principal = request.getUserPrincipal();
        RequestContext start = principal == null ? shared : shared.withCaller(principal.getName());
        RequestContext plain = endpoint.adapt(start, dialect);
        return new ListRequest(
                endpoint.schema(), dialect, endpoint.keyIn(request), RawQueries.of(request), plain, () -> {
                    RequestContext customized = customize(start, request);
                    RequestContext adapted = endpoint.adapt(customized, dialect);
                    // The same instance tells that method security need not judge the query again.
                    return customized.access() == start.access() ? adapted.withAccess(plain.access()) : adapted;
                });
    }

    private RequestContext customize(RequestContext start, HttpServletRequest request) {
        RequestContext context = start;
        for (RequestContextCustomizer customizer : customizers.get()) {
            context = Objects.requireNonNull(
                    customizer.customize(context, request),
                    () -> customizer + " returned null. Return the context that it was given to change nothing.");
        }
        return context;
    }
}
