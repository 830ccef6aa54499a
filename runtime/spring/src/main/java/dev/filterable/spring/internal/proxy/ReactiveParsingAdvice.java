package dev.filterable.spring.internal.proxy;

import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.aop.framework.Advised;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * The parsing for WebFlux. It is a proxy's first advice. For a method that returns a publisher, it asks method security
 * about the draft, waits for the customizers, and only then parses and goes on with the call, on a worker thread. Method
 * security then runs again in its usual place, with the real query.
 */
final class ReactiveParsingAdvice extends ParsingAdvice {
    ReactiveParsingAdvice(Advised proxy) {
        super(proxy);
    }

    @Override
    @Nullable
    Object keptQuery(MethodInvocation invocation) {
        for (Object argument : invocation.getArguments()) {
            if (argument instanceof ServerWebExchange exchange) {
                return exchange.getAttribute(KeptQuery.ATTRIBUTE);
            }
        }
        return null;
    }

    @Override
    @Nullable
    Object call(ProxyMethodInvocation invocation, MethodAdvice advice, int position, PendingQuery pending)
            throws Throwable {
        Class<?> returned = invocation.getMethod().getReturnType();
        if (!Publisher.class.isAssignableFrom(returned)) {
            // Start-up has checked that it has no method security, so the customizers have run.
            return super.call(invocation, advice, position, pending);
        }
        // Each subscription needs its own copy, since an invocation remembers how far it has got.
        CallResult.Call rest = () -> super.call(
                (ProxyMethodInvocation) invocation.invocableClone(), advice.withoutSecurity(), position, pending);
        Flux<Object> allowedCall = DeferredContext.afterCustomizers(pending.request(), () -> CallResult.of(rest))
                .flatMapMany(ReactiveSecurity::publisherOf);
        Flux<Object> result = ReactiveSecurity.dryRun(
                        advice.securityAfter(), invocation.getThis(), invocation.getArguments())
                .onErrorResume(CallAbandoned.class, allowed -> allowedCall);
        return returned == Mono.class ? result.singleOrEmpty() : result;
    }

    /** Reactive advice refuses a caller only on subscription, and that caller must not learn what the fault is. */
    @Override
    @Nullable
    Object failAfter(CallResult result, RuntimeException fault) {
        if (result.value() instanceof Publisher<?> advised) {
            return Flux.from(advised).thenMany(Flux.error(fault));
        }
        throw fault;
    }
}
