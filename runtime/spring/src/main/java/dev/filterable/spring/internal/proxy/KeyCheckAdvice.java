package dev.filterable.spring.internal.proxy;

import dev.filterable.ListQuery;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.ProxyMethodInvocation;

/** The last advice before a controller method. It lets a call in only with a valid query whose keys exist. */
final class KeyCheckAdvice implements MethodInterceptor {
    private static final String CHECK = Check.class.getName();

    /** The check of one call. */
    static final class Check {
        private final PendingQuery pending;
        private final ListQuery<?> handedOn;
        private volatile boolean reached;

        private Check(PendingQuery pending, ListQuery<?> handedOn) {
            this.pending = pending;
            this.handedOn = handedOn;
        }

        boolean wasReached() {
            return reached;
        }

        /** Checks the keys, and tells whether the advice was given the query that the request really means. */
        boolean confirmsQuery() {
            return PendingQuery.agree(pending.checked(), handedOn) && PendingQuery.behind(handedOn) == null;
        }
    }

    /** Asks for a check when a call reaches this advice. */
    static Check schedule(ProxyMethodInvocation call, PendingQuery pending, ListQuery<?> handedOn) {
        Check check = new Check(pending, handedOn);
        call.setUserAttribute(CHECK, check);
        return check;
    }

    @Override
    public @Nullable Object invoke(MethodInvocation call) throws Throwable {
        if (((ProxyMethodInvocation) call).getUserAttribute(CHECK) instanceof Check check) {
            check.reached = true;
            if (!check.confirmsQuery()) {
                throw new CallAbandoned("Checking the keys changed the query, so Filterable repeats the call with it.");
            }
        }
        return call.proceed();
    }
}
