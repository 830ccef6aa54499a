package dev.filterable.spring.internal.proxy;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.util.ClassUtils;

/** Spring Security's interceptors on one method, which can be asked about a call without making it. */
record SecurityAdvice(Method method, List<MethodInterceptor> interceptors) {
    static SecurityAdvice among(List<Advisor> advisors, Method method) {
        return new SecurityAdvice(
                method,
                advisors.stream()
                        .filter(SecurityAdvice::includes)
                        .map(advisor -> (MethodInterceptor) advisor.getAdvice())
                        .toList());
    }

    static boolean includes(Advisor advisor) {
        return advisor.getAdvice() instanceof MethodInterceptor advice && isFromSpringSecurity(advice);
    }

    /** Spring Security is optional, so its types are recognised by their package. */
    static boolean isFromSpringSecurity(Object instance) {
        return Stream.concat(
                        Stream.<Class<?>>iterate(instance.getClass(), type -> type != null, Class::getSuperclass),
                        ClassUtils.getAllInterfacesAsSet(instance).stream())
                .anyMatch(type -> type.getName().startsWith("org.springframework.security."));
    }

    /** Returns the exception or the fallback value with which a call would be refused, or null if it is allowed. */
    @Nullable
    CallResult refusalOf(@Nullable Object target, @Nullable Object[] arguments) {
        if (interceptors.isEmpty()) {
            return null;
        }
        CallResult result = dryRun(target, arguments);
        return result.thrown() instanceof CallAbandoned ? null : result;
    }

    /** Runs the interceptors alone. A call that they allow ends in {@link CallAbandoned}. */
    CallResult dryRun(@Nullable Object target, @Nullable Object[] arguments) {
        return CallResult.of(new DryRun(target, arguments.clone())::proceed);
    }

    /** It ends in an exception, so that {@code @PostAuthorize} and {@code @PostFilter} have no result to judge. */
    private final class DryRun implements MethodInvocation {
        private final @Nullable Object target;
        private final @Nullable Object[] arguments;
        private int next;

        DryRun(@Nullable Object target, @Nullable Object[] arguments) {
            this.target = target;
            this.arguments = arguments;
        }

        @Override
        public @Nullable Object proceed() throws Throwable {
            if (next == interceptors.size()) {
                throw new CallAbandoned("Method security allows the call.");
            }
            return interceptors.get(next++).invoke(this);
        }

        @Override
        public Method getMethod() {
            return method;
        }

        @Override
        public @Nullable Object[] getArguments() {
            return arguments;
        }

        @Override
        public @Nullable Object getThis() {
            return target;
        }

        @Override
        public AccessibleObject getStaticPart() {
            return method;
        }
    }
}
