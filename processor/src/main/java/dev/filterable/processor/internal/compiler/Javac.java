package dev.filterable.processor.internal.compiler;

import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import javax.annotation.processing.ProcessingEnvironment;
import org.jspecify.annotations.Nullable;

/** Finds javac's own environment, which alone gives syntax trees. Gradle and IntelliJ IDEA hand processors a wrapper. */
final class Javac {
    private static final int MOST_WRAPPERS = 4;

    private Javac() {}

    static boolean is(ProcessingEnvironment environment) {
        return environment.getClass().getName().equals("com.sun.tools.javac.processing.JavacProcessingEnvironment");
    }

    /** Returns null under another compiler, and where a wrapper cannot be opened. */
    static @Nullable ProcessingEnvironment behind(ProcessingEnvironment environment) {
        ProcessingEnvironment current = environment;
        for (int depth = 0; current != null && depth <= MOST_WRAPPERS; depth++) {
            if (is(current)) {
                return showsTreeApi() ? current : null;
            }
            current = wrappedBy(current);
        }
        return null;
    }

    /** A build tool's class loader may hide the compiler's classes from processors. */
    private static boolean showsTreeApi() {
        try {
            Class.forName("com.sun.source.util.Trees");
            return true;
        } catch (ClassNotFoundException hidden) {
            return false;
        }
    }

    private static @Nullable ProcessingEnvironment wrappedBy(ProcessingEnvironment wrapper) {
        Object holder = Proxy.isProxyClass(wrapper.getClass()) ? Proxy.getInvocationHandler(wrapper) : wrapper;
        try {
            for (Class<?> type = holder.getClass(); type != null; type = type.getSuperclass()) {
                for (Field field : type.getDeclaredFields()) {
                    if (field.trySetAccessible() && field.get(holder) instanceof ProcessingEnvironment wrapped) {
                        return wrapped;
                    }
                }
            }
            return null;
        } catch (IllegalAccessException | SecurityException | LinkageError closed) {
            return null;
        }
    }
}
