package dev.filterable.spring.internal.proxy;

import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Asks Spring Security's reactive interceptors about a call. They answer only once their result is subscribed to. */
public final class ReactiveSecurity {
    private static final Log LOG = LogFactory.getLog(ReactiveSecurity.class);

    private ReactiveSecurity() {}

    /**
     * Tells whether method security would allow a call, without making it and without running any other advice.
     *
     * @return false if the caller gets a fallback value, or if an expression fails on these arguments; Spring Security's
     *     own error, if that is how it refuses the caller
     */
    public static Mono<Boolean> allows(ControllerProxy proxy, @Nullable Object[] arguments) {
        return dryRun(proxy.advice().securityAfter(), proxy.target(), arguments)
                .then(Mono.just(false))
                .onErrorReturn(CallAbandoned.class, true)
                .onErrorResume(thrown -> !SecurityAdvice.isFromSpringSecurity(thrown), thrown -> {
                    LOG.debug("Method security could not judge a call.", thrown);
                    return Mono.just(false);
                });
    }

    /** Returns the refusal or the fallback values. If the call is allowed, it ends in {@link CallAbandoned}. */
    static Flux<Object> dryRun(SecurityAdvice security, @Nullable Object target, @Nullable Object[] arguments) {
        return Flux.defer(() -> publisherOf(security.dryRun(target, arguments)));
    }

    static Flux<Object> publisherOf(CallResult result) {
        Throwable thrown = result.thrown();
        if (thrown != null) {
            return Flux.error(thrown);
        }
        return result.value() instanceof Publisher<?> publisher ? Flux.from(publisher) : Flux.empty();
    }
}
