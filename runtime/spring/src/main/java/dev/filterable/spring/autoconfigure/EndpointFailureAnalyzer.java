package dev.filterable.spring.autoconfigure;

import dev.filterable.web.EndpointException;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Shows a faulty endpoint as a description and an action, in place of a stack trace. */
final class EndpointFailureAnalyzer extends AbstractFailureAnalyzer<EndpointException> {
    @Override
    protected FailureAnalysis analyze(Throwable failure, EndpointException cause) {
        return new FailureAnalysis(cause.fault(), cause.fix(), cause);
    }
}
