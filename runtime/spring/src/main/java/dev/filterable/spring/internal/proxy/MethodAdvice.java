package dev.filterable.spring.internal.proxy;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.springframework.aop.Advisor;
import org.springframework.aop.PointcutAdvisor;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.interceptor.AsyncExecutionInterceptor;
import org.springframework.aop.interceptor.ExposeInvocationInterceptor;

/**
 * The application's advice on one method of a proxy, as it lies around the {@link ParsingAdvice}.
 *
 * @param securityBefore the method security that runs before the query is parsed
 * @param securityAfter the method security that the application has ordered behind other advice
 * @param isEmpty whether no advice of the application applies to the method
 * @param checksKeysLast whether this proxy's last advice runs on the request's thread, with only the method after it
 */
record MethodAdvice(
        SecurityAdvice securityBefore, SecurityAdvice securityAfter, boolean isEmpty, boolean checksKeysLast) {
    static MethodAdvice of(Advised proxy, Method method) {
        List<Advisor> before = new ArrayList<>();
        List<Advisor> after = new ArrayList<>();
        List<Advisor> current = before;
        for (Object layer = proxy; layer instanceof Advised advised; layer = AopProxyUtils.getSingletonTarget(layer)) {
            for (Advisor advisor : advised.getAdvisors()) {
                if (advisor.getAdvice() instanceof ParsingAdvice) {
                    current = after;
                } else if (!isPlumbing(advisor) && applies(advisor, method, AopProxyUtils.ultimateTargetClass(proxy))) {
                    current.add(advisor);
                }
            }
        }
        boolean wrapsAnotherProxy = AopProxyUtils.getSingletonTarget(proxy) instanceof Advised;
        boolean async = after.stream().anyMatch(advisor -> advisor.getAdvice() instanceof AsyncExecutionInterceptor);
        return new MethodAdvice(
                SecurityAdvice.among(before, method),
                SecurityAdvice.among(after, method),
                before.isEmpty() && after.isEmpty(),
                !wrapsAnotherProxy && !async);
    }

    /** Returns this advice with its method security taken for advice like any other. */
    MethodAdvice withoutSecurity() {
        SecurityAdvice none = new SecurityAdvice(securityAfter.method(), List.of());
        return new MethodAdvice(none, none, isEmpty, checksKeysLast);
    }

    private static boolean isPlumbing(Advisor advisor) {
        return advisor.getAdvice() instanceof ExposeInvocationInterceptor
                || advisor.getAdvice() instanceof KeyCheckAdvice;
    }

    private static boolean applies(Advisor advisor, Method method, Class<?> targetClass) {
        return !(advisor instanceof PointcutAdvisor limited)
                || (limited.getPointcut().getClassFilter().matches(targetClass)
                        && limited.getPointcut().getMethodMatcher().matches(method, targetClass));
    }
}
