package dev.filterable.spring.internal.mvc;

import dev.filterable.RequestContext;
import dev.filterable.spring.RequestContextCustomizer;
import dev.filterable.spring.internal.endpoint.SharedContext;
import dev.filterable.spring.internal.proxy.ListRequest;
import dev.filterable.web.ListEndpoint;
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

    public RequestContexts(SharedContext shared, ObjectProvider<RequestContextCustomizer> beans) {
        this.shared = shared.context();
        // Asked for late, since a customizer may need beans that in turn need Spring MVC.
        this.customizers = SingletonSupplier.of(() -> beans.orderedStream().toList());
    }

    /** Describes a request to an endpoint. No customizer runs until its customized context is asked for. */
    ListRequest of(HttpServletRequest request, ListEndpoint<?> endpoint) {
        Principal principal = request.getUserPrincipal();
        RequestContext start = principal == null ? shared : shared.withCaller(principal.getName());
        return new ListRequest(endpoint, ServletExchanges.read(request), start, () -> customize(start, request));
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
