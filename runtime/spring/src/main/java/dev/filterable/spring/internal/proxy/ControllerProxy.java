package dev.filterable.spring.internal.proxy;

import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.scope.ScopedObject;
import org.springframework.core.BridgeMethodResolver;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.method.HandlerMethod;

/** A controller method that is called through advice, and so must be given the draft of a {@link PendingQuery}. */
public final class ControllerProxy {
    private static final Log LOG = LogFactory.getLog(ControllerProxy.class);

    private final Advised proxy;
    private final MethodAdvice advice;

    private ControllerProxy(Advised proxy, MethodAdvice advice) {
        this.proxy = proxy;
        this.advice = advice;
    }

    /** Returns null if no advice applies to the handler's method. */
    public static @Nullable ControllerProxy of(HandlerMethod handler) {
        Object bean = handler.getBean() instanceof String
                ? handler.createWithResolvedBean().getBean()
                : handler.getBean();
        Object controller = bean instanceof ScopedObject scoped ? scoped.getTargetObject() : bean;
        Method method = BridgeMethodResolver.findBridgedMethod(handler.getMethod());
        if (!(controller instanceof Advised proxy) || !intercepts(proxy, method)) {
            return null;
        }
        ParsingAdvice parsing = parsingAdviceIn(proxy);
        MethodAdvice advice = parsing == null ? null : parsing.adviceOn(method);
        return advice == null || advice.isEmpty() ? null : new ControllerProxy(proxy, advice);
    }

    public boolean isSecured() {
        return !advice.securityBefore().interceptors().isEmpty()
                || !advice.securityAfter().interceptors().isEmpty();
    }

    MethodAdvice advice() {
        return advice;
    }

    @Nullable
    Object target() {
        return AopProxyUtils.getSingletonTarget(proxy);
    }

    static @Nullable ParsingAdvice parsingAdviceIn(Advised proxy) {
        for (Advisor advisor : proxy.getAdvisors()) {
            if (advisor.getAdvice() instanceof ParsingAdvice parsing) {
                return parsing;
            }
        }
        return null;
    }

    /** A proxy cannot override a final or private method, which would then be entered with the draft. */
    private static boolean intercepts(Advised proxy, Method method) {
        Method called = ReflectionUtils.findMethod(proxy.getClass(), method.getName(), method.getParameterTypes());
        return called != null && called.getDeclaringClass() == proxy.getClass();
    }

    /**
     * Asks method security about a call, without making it and without running any other advice.
     *
     * @return false if the caller gets a fallback value, or if an expression fails on these arguments
     * @throws RuntimeException Spring Security's own exception, if that is how it refuses the caller
     */
    public boolean allows(Supplier<@Nullable Object[]> arguments) {
        for (SecurityAdvice security : List.of(advice.securityBefore(), advice.securityAfter())) {
            CallResult refusal =
                    security.interceptors().isEmpty() ? null : security.refusalOf(target(), arguments.get());
            if (refusal != null) {
                if (refusal.thrown() instanceof RuntimeException denied
                        && SecurityAdvice.isFromSpringSecurity(denied)) {
                    throw denied;
                }
                LOG.debug("Method security did not allow " + security.method() + ".", refusal.thrown());
                return false;
            }
        }
        return true;
    }
}
