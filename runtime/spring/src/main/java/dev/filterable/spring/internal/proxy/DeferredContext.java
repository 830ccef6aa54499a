package dev.filterable.spring.internal.proxy;

import dev.filterable.RequestContext;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** The result of a WebFlux request's customizers. It must be loaded before a parse asks for it. */
public final class DeferredContext implements Supplier<RequestContext> {
    private final Mono<RequestContext> customizers;
    private volatile @Nullable RequestContext loaded;

    public DeferredContext(Mono<RequestContext> customizers) {
        this.customizers = customizers;
    }

    /** Runs a request's customizers unless they have run, and then does work that may block, on a worker thread. */
    public static <T> Mono<T> afterCustomizers(ListRequest request, Callable<T> work) {
        DeferredContext context = (DeferredContext) request.customizers();
        return Mono.defer(context::load).then(Mono.fromCallable(work).subscribeOn(Schedulers.boundedElastic()));
    }

    private Mono<RequestContext> load() {
        return loaded != null ? Mono.empty() : customizers.doOnNext(context -> loaded = context);
    }

    @Override
    public RequestContext get() {
        return Objects.requireNonNull(loaded, "The query is being parsed before the request's customizers have run.");
    }
}
