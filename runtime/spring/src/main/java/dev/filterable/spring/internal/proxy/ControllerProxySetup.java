package dev.filterable.spring.internal.proxy;

import dev.filterable.ListQuery;
import dev.filterable.spring.ListQueryOf;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.aopalliance.aop.Advice;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.aop.Advisor;
import org.springframework.aop.Pointcut;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.interceptor.ExposeInvocationInterceptor;
import org.springframework.aop.scope.ScopedObject;
import org.springframework.aop.support.AopUtils;
import org.springframework.aop.support.DefaultPointcutAdvisor;
import org.springframework.aop.support.StaticMethodMatcherPointcut;
import org.springframework.beans.factory.config.SmartInstantiationAwareBeanPostProcessor;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Controller;
import org.springframework.util.ReflectionUtils;

/**
 * Adds the parsing to controllers that are AOP proxies already. Advisor beans would turn every controller into a proxy,
 * and no order could make one of them the last. It has no order itself, so it runs after those that make proxies.
 */
public final class ControllerProxySetup implements SmartInstantiationAwareBeanPostProcessor {
    private static final Log LOG = LogFactory.getLog(ControllerProxySetup.class);
    private static final String TRANSACTIONS = "org.springframework.transaction.interceptor.TransactionInterceptor";

    private static final Pointcut LIST_METHODS = new StaticMethodMatcherPointcut() {
        @Override
        public boolean matches(Method method, Class<?> targetClass) {
            return isListMethod(AopUtils.getMostSpecificMethod(method, targetClass));
        }
    };

    private final boolean reactive;

    private ControllerProxySetup(boolean reactive) {
        this.reactive = reactive;
    }

    public static ControllerProxySetup forSpringMvc() {
        return new ControllerProxySetup(false);
    }

    public static ControllerProxySetup forWebFlux() {
        return new ControllerProxySetup(true);
    }

    /** A controller in a cycle of beans gets its proxy here, and not after its initialization. */
    @Override
    public Object getEarlyBeanReference(Object bean, String name) {
        return postProcessAfterInitialization(bean, name);
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (!(bean instanceof Advised proxy)
                || bean instanceof ScopedObject
                || !isListController(AopProxyUtils.ultimateTargetClass(bean))
                || ControllerProxy.parsingAdviceIn(proxy) != null) {
            return bean;
        }
        if (proxy.isFrozen()) {
            LOG.warn("The proxy of the controller '" + name + "' is frozen, so its list queries are parsed before its"
                    + " method security runs. Do not freeze it, or guard its paths in the security filter chain.");
        } else {
            proxy.addAdvisor(
                    reactive ? 0 : afterLeadingSecurity(proxy.getAdvisors()),
                    new DefaultPointcutAdvisor(
                            LIST_METHODS, reactive ? new ReactiveParsingAdvice(proxy) : new ParsingAdvice(proxy)));
            proxy.addAdvisor(new DefaultPointcutAdvisor(LIST_METHODS, new KeyCheckAdvice()));
        }
        return bean;
    }

    private static boolean isListController(Class<?> type) {
        return AnnotatedElementUtils.hasAnnotation(type, Controller.class)
                && Arrays.stream(ReflectionUtils.getAllDeclaredMethods(type))
                        .anyMatch(ControllerProxySetup::isListMethod);
    }

    private static boolean isListMethod(Method method) {
        return Arrays.asList(method.getParameterTypes()).contains(ListQuery.class)
                || AnnotatedElementUtils.hasAnnotation(method, ListQueryOf.class);
    }

    /** Returns the position after as much method security as possible, but before any advice that reads arguments. */
    private static int afterLeadingSecurity(Advisor[] advisors) {
        int position = 0;
        for (int i = 0; i < advisors.length; i++) {
            Advice advice = advisors[i].getAdvice();
            if (SecurityAdvice.includes(advisors[i]) || advice instanceof ExposeInvocationInterceptor) {
                position = i + 1;
            } else if (!advice.getClass().getName().equals(TRANSACTIONS)) {
                break;
            }
        }
        return position;
    }
}
