package dev.filterable.spring.internal.web;

import dev.filterable.Dialect;
import dev.filterable.InvalidFilterException;
import dev.filterable.rest.Responses;
import dev.filterable.spring.internal.endpoint.ListEndpoint;
import dev.filterable.spring.internal.endpoint.ListEndpoints;
import dev.filterable.spring.internal.endpoint.UnknownDialectException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.http.MediaType;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/** Answers a bad query ahead of the application's catch-all handlers, and leaves every other exception to them. */
public final class RefusalResolver implements HandlerExceptionResolver, Ordered {
    private static final Log LOG = LogFactory.getLog(RefusalResolver.class);
    private static final int MOST_CAUSES = 10;

    private final ListEndpoints endpoints;
    private final ErrorFormat format;
    private final OwnExceptionHandlers ownHandlers;

    public RefusalResolver(ListEndpoints endpoints, ErrorFormat format, ApplicationContext application) {
        this.endpoints = endpoints;
        this.format = format;
        this.ownHandlers = new OwnExceptionHandlers(application);
    }

    public ErrorFormat format() {
        return format;
    }

    /** Tells whether the application answers a method's bad queries itself. */
    public boolean isLeftTo(HandlerMethod handler) {
        return ownHandlers.existFor(handler.getBeanType());
    }

    /** Spring's own resolvers, which call {@code @ExceptionHandler} methods, have the order 0. */
    @Override
    public int getOrder() {
        return Ordered.HIGHEST_PRECEDENCE + 1;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception thrown) {
        try {
            return !response.isCommitted() && answer(request, response, handler, thrown) ? new ModelAndView() : null;
        } catch (IOException callerLeft) {
            LOG.debug("The refusal could not be sent.", callerLeft);
            return new ModelAndView();
        }
    }

    private boolean answer(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception thrown)
            throws IOException {
        if (thrown instanceof UnknownDialectException) {
            response.sendError(HttpServletResponse.SC_NOT_FOUND, thrown.getMessage());
            return true;
        }
        InvalidFilterException fault = faultIn(thrown);
        if (fault == null || (handler instanceof HandlerMethod method && isLeftTo(method))) {
            return false;
        }
        Dialect dialect = dialectOf(fault, request, handler);
        if (dialect == null) {
            return false;
        } else if (format == ErrorFormat.PROBLEM_DETAILS) {
            JsonResponses.send(response, fault.status(), MediaType.APPLICATION_PROBLEM_JSON, ProblemDetails.of(fault));
        } else {
            JsonResponses.send(response, fault.status(), MediaType.APPLICATION_JSON, Responses.error(dialect, fault));
        }
        return true;
    }

    /** Futures and data access layers wrap what a back end throws. */
    private static @Nullable InvalidFilterException faultIn(Exception thrown) {
        Throwable cause = thrown;
        for (int i = 0; i < MOST_CAUSES && cause != null; i++, cause = cause.getCause()) {
            if (cause instanceof InvalidFilterException fault) {
                return fault;
            }
        }
        return null;
    }

    /** Outside a list endpoint, a fault in a filter that was made in code is not the caller's, and has no dialect. */
    private @Nullable Dialect dialectOf(
            InvalidFilterException fault, HttpServletRequest request, @Nullable Object handler) {
        ListEndpoint endpoint = endpoints.find(handler);
        return endpoint != null ? endpoint.choice().pick(request) : fault.dialect();
    }
}
