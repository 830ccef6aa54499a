package dev.filterable.spring.internal.proxy;

import dev.filterable.ListQuery;
import dev.filterable.web.ListEndpoint;
import java.lang.reflect.Method;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.springframework.core.BridgeMethodResolver;

/**
 * The query of a method that gets it from a bean, kept as an attribute of the request. If the method takes a
 * {@code Pageable} behind a proxy, this holds a draft, which the proxy cannot find among the arguments.
 */
public final class KeptQuery {
    public static final String ATTRIBUTE = KeptQuery.class.getName();

    private final ListEndpoint<?> endpoint;
    private final Method method;
    private final String target;
    private final ListQuery<?> queryOrDraft;
    private final AtomicBoolean claimed = new AtomicBoolean();

    /** @param target the request's path and query string */
    public KeptQuery(ListEndpoint<?> endpoint, Method method, String target, ListQuery<?> queryOrDraft) {
        this.endpoint = endpoint;
        this.method = BridgeMethodResolver.findBridgedMethod(method);
        this.target = target;
        this.queryOrDraft = queryOrDraft;
    }

    /** A forwarded request keeps its attributes, but has another endpoint or another target. */
    public boolean isFor(ListEndpoint<?> currentEndpoint, String currentTarget) {
        return endpoint == currentEndpoint && target.equals(currentTarget);
    }

    /** Returns the real query, with its keys checked. */
    public ListQuery<?> get() {
        PendingQuery pending = PendingQuery.behind(queryOrDraft);
        return pending == null ? queryOrDraft : pending.checked();
    }

    /** Returns the pending query to the first call of the method. A repeated call has the real arguments already. */
    @Nullable
    PendingQuery claimFor(Method called) {
        return method.equals(BridgeMethodResolver.findBridgedMethod(called)) && !claimed.getAndSet(true)
                ? PendingQuery.behind(queryOrDraft)
                : null;
    }
}
