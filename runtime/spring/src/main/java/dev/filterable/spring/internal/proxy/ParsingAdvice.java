package dev.filterable.spring.internal.proxy;

import dev.filterable.ListQuery;
import dev.filterable.spring.ListQueryOf;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.support.AopUtils;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/**
 * Replaces the draft of a {@link PendingQuery} with the real query, once method security has allowed the call. It runs
 * ahead of all other advice that can read arguments, so that aspects and caches work with the real query.
 */
class ParsingAdvice implements MethodInterceptor {
    private final Advised proxy;
    private final Map<Method, MethodAdvice> byMethod = new ConcurrentHashMap<>();

    ParsingAdvice(Advised proxy) {
        this.proxy = proxy;
    }

    MethodAdvice adviceOn(Method method) {
        return byMethod.computeIfAbsent(method, unused -> MethodAdvice.of(proxy, method));
    }

    @Override
    public @Nullable Object invoke(MethodInvocation invocation) throws Throwable {
        @Nullable Object[] arguments = invocation.getArguments();
        for (int position = 0; position < arguments.length; position++) {
            PendingQuery pending = PendingQuery.behind(arguments[position]);
            if (pending != null) {
                return call((ProxyMethodInvocation) invocation, adviceOn(invocation.getMethod()), position, pending);
            }
        }
        Method method = invocation.getMethod();
        if (AnnotatedElementUtils.hasAnnotation(method, ListQueryOf.class)
                && keptQuery(invocation) instanceof KeptQuery kept) {
            PendingQuery pending = kept.claimFor(method);
            if (pending != null) {
                return call((ProxyMethodInvocation) invocation, adviceOn(method), PendingQuery.NO_ARGUMENT, pending);
            }
        }
        return invocation.proceed();
    }

    /** Returns the request's attribute that holds a {@link KeptQuery}, if it has one. */
    @Nullable
    Object keptQuery(MethodInvocation invocation) {
        RequestAttributes request = RequestContextHolder.getRequestAttributes();
        return request == null ? null : request.getAttribute(KeptQuery.ATTRIBUTE, RequestAttributes.SCOPE_REQUEST);
    }

    /** Goes on with a call whose argument at a position is the draft of a pending query, or whose request keeps it. */
    @Nullable
    Object call(ProxyMethodInvocation invocation, MethodAdvice advice, int position, PendingQuery pending)
            throws Throwable {
        return new Call(invocation, advice, position, pending).run();
    }

    /** Ends a call whose query is invalid, after the other advice has given this result. */
    @Nullable
    Object failAfter(CallResult result, RuntimeException fault) {
        throw fault;
    }

    /** One call whose argument is a draft. */
    private final class Call {
        private final ProxyMethodInvocation invocation;
        private final MethodAdvice advice;
        private final @Nullable Object[] original;
        private final int position;
        private final PendingQuery pending;

        Call(ProxyMethodInvocation invocation, MethodAdvice advice, int position, PendingQuery pending) {
            this.invocation = invocation;
            this.advice = advice;
            this.original = invocation.getArguments().clone();
            this.position = position;
            this.pending = pending;
        }

        @Nullable
        Object run() throws Throwable {
            CallResult refusal = advice.securityAfter().refusalOf(invocation.getThis(), original);
            if (refusal != null) {
                return advice.checksKeysLast() ? confirm(refusal) : refusal.replay();
            }
            ListQuery<?> query = advice.checksKeysLast() ? pending.unchecked() : pending.checked();
            // What allowed the draft must also allow the query that will run.
            if (PendingQuery.behind(query) == null && !PendingQuery.agree(query, pending.draft())) {
                pending.validate(argumentsWith(query));
                refusal = advice.securityBefore().refusalOf(invocation.getThis(), argumentsWith(query));
            }
            return refusal != null ? refusal.replay() : proceedWith(query);
        }

        private @Nullable Object proceedWith(ListQuery<?> query) throws Throwable {
            pending.put(query, invocation.getArguments(), position);
            KeyCheckAdvice.Check check = KeyCheckAdvice.schedule(invocation, pending, query);
            CallResult result = CallResult.of(invocation::proceed);
            boolean refusedByAdvice = !check.wasReached() && result.thrown() != null;
            boolean stands;
            try {
                // Advice that answers in the method's place, as a cache does, must not hide a bad query.
                stands = refusedByAdvice || check.confirmsQuery();
            } catch (RuntimeException fault) {
                return failAfter(result, fault);
            }
            return stands ? result.replay() : callAgainWith(pending.checked());
        }

        /**
         * Lets method security refuse in its proper place. The advice ahead of it may be there to log refusals, or to
         * set up what its expressions need, in which case the caller may be allowed after all.
         */
        private @Nullable Object confirm(CallResult refusal) throws Throwable {
            KeyCheckAdvice.Check check = KeyCheckAdvice.schedule(invocation, pending, pending.draft());
            CallResult result = CallResult.of(invocation::proceed);
            if (check.wasReached()) {
                return callAgainWith(pending.checked());
            }
            return result.thrown() != null ? result.replay() : refusal.replay();
        }

        private @Nullable Object callAgainWith(ListQuery<?> query) throws Throwable {
            pending.validate(argumentsWith(query));
            return AopUtils.invokeJoinpointUsingReflection(
                    invocation.getProxy(), invocation.getMethod(), argumentsWith(query));
        }

        private @Nullable Object[] argumentsWith(ListQuery<?> query) {
            @Nullable Object[] arguments = original.clone();
            pending.put(query, arguments, position);
            return arguments;
        }
    }
}
