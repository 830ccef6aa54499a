package dev.filterable.spring.internal.response;

import dev.filterable.spring.internal.endpoint.ListMethod;
import dev.filterable.spring.internal.endpoint.ListMethods;
import dev.filterable.web.EndpointRequest;
import dev.filterable.web.EndpointResponse;
import dev.filterable.web.ErrorFormat;
import dev.filterable.web.UnknownDialectException;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.web.method.HandlerMethod;

/** Decides which exceptions the starter answers, and how. */
public final class Refusals {
    private final ListMethods methods;
    private final ErrorFormat format;
    private final OwnExceptionHandlers ownHandlers;

    public Refusals(ListMethods methods, ErrorFormat format, ApplicationContext application) {
        this.methods = methods;
        this.format = format;
        this.ownHandlers = new OwnExceptionHandlers(application);
    }

    public ErrorFormat format() {
        return format;
    }

    /** Tells whether the application answers a controller's bad queries itself. */
    public boolean isLeftTo(Class<?> controller) {
        return ownHandlers.existFor(controller);
    }

    /** Tells whether an exception may be the starter's to answer. It is quick for any that is not about a query. */
    public boolean concern(Throwable thrown, @Nullable Class<?> controller) {
        return thrown instanceof UnknownDialectException
                || (EndpointResponse.faultIn(thrown) != null && (controller == null || !isLeftTo(controller)));
    }

    /** Returns the response to an exception, or nothing if it is the application's to handle. */
    public Optional<EndpointResponse> answer(
            Throwable thrown, @Nullable Object handler, Supplier<EndpointRequest> request) {
        if (!concern(thrown, handler instanceof HandlerMethod method ? method.getBeanType() : null)) {
            return Optional.empty();
        }
        ListMethod method = methods.find(handler);
        return method == null
                ? EndpointResponse.error(thrown, format)
                : method.endpoint().error(thrown, request.get(), format);
    }
}
