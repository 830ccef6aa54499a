package dev.filterable.jakarta.internal.provider;

import dev.filterable.jakarta.RequestContextCustomizer;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import java.util.concurrent.Executor;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;

/**
 * The filters on either side of {@link RouteFilter} on Quarkus. A customizer or its lookup of keys may block, so the
 * query of a non-blocking method is parsed on a worker thread. The method itself still runs on the I/O thread.
 */
final class QuarkusThreads {
    private static final String MOVED = QuarkusThreads.class.getName() + ".moved";

    private QuarkusThreads() {}

    static final class ToWorker implements ContainerRequestFilter {
        @Override
        public void filter(ContainerRequestContext request) {
            QuarkusRequest quarkus = QuarkusRequest.of(request);
            boolean mayBlock = request.getProperty(RequestContextCustomizer.class.getName()) != null
                    || request.getProperty(OptionsFilter.ALLOWED_METHODS) != null;
            if (mayBlock && quarkus != null && quarkus.context().serverRequest().isOnIoThread()) {
                request.setProperty(MOVED, true);
                continueOn(Infrastructure.getDefaultWorkerPool(), quarkus.context());
            }
        }
    }

    static final class BackToEventLoop implements ContainerRequestFilter {
        @Override
        public void filter(ContainerRequestContext request) {
            QuarkusRequest quarkus = QuarkusRequest.of(request);
            if (quarkus != null && request.getProperty(MOVED) != null) {
                continueOn(quarkus.context().getContextExecutor(), quarkus.context());
            }
        }
    }

    private static void continueOn(Executor executor, ResteasyReactiveRequestContext request) {
        request.suspend();
        request.resume(executor);
    }
}
