package dev.filterable.spring.internal.mvc;

import dev.filterable.spring.internal.response.Refusals;
import dev.filterable.web.EndpointResponse;
import dev.filterable.web.UnknownDialectException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/** Answers a bad query ahead of the application's catch-all handlers, and leaves every other exception to them. */
public final class RefusalResolver implements HandlerExceptionResolver, Ordered {
    private static final Log LOG = LogFactory.getLog(RefusalResolver.class);

    private final Refusals refusals;

    public RefusalResolver(Refusals refusals) {
        this.refusals = refusals;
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
        Optional<EndpointResponse> answer = refusals.answer(thrown, handler, () -> ServletExchanges.read(request));
        if (answer.isPresent()) {
            ServletExchanges.send(answer.get(), response);
        }
        return answer.isPresent();
    }
}
