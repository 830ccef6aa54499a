package dev.filterable.spring.internal.endpoint;

import dev.filterable.Filterable;
import dev.filterable.Schema;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Finds the schema that the processor generated for a type. */
public final class GeneratedSchemas {
    private static final String RUN_THE_PROCESSOR = "Add dev.filterable:filterable-processor to the"
            + " <annotationProcessorPaths> of maven-compiler-plugin, or to Gradle's annotationProcessor configuration,"
            + " in the module that holds the class, and build it again from clean. Since JDK 23, javac silently skips"
            + " a processor that is only on the class path.";

    private GeneratedSchemas() {}

    public static Schema<?> of(Class<?> rowType, String endpoint) {
        Method schema = schemaMethod(rowType);
        if (schema != null) {
            ReflectionUtils.makeAccessible(schema);
            if (ReflectionUtils.invokeMethod(schema, null) instanceof Schema<?> found && found.rowType() == rowType) {
                return found;
            }
        }
        String fault = endpoint + " takes a ListQuery of " + rowType.getName() + ", but ";
        if (rowType.isAnnotationPresent(Filterable.class)) {
            throw new EndpointException(fault + generatedName(rowType) + " was never generated.", RUN_THE_PROCESSOR);
        }
        throw new EndpointException(
                fault + "that class is not @Filterable.", "Annotate " + rowType.getSimpleName() + " with @Filterable.");
    }

    private static String generatedName(Class<?> rowType) {
        String prefix = rowType.getPackageName().isEmpty() ? "" : rowType.getPackageName() + ".";
        return prefix + nestedName(rowType) + "Filters";
    }

    private static String nestedName(Class<?> type) {
        Class<?> enclosing = type.getEnclosingClass();
        return enclosing == null ? type.getSimpleName() : nestedName(enclosing) + "_" + type.getSimpleName();
    }

    /** Returns the {@code schema()} method of the class that was generated for a type, if there is one. */
    public static @Nullable Method schemaMethod(Class<?> rowType) {
        String className = generatedName(rowType);
        ClassLoader loader = rowType.getClassLoader();
        return ClassUtils.isPresent(className, loader)
                ? ClassUtils.getStaticMethod(ClassUtils.resolveClassName(className, loader), "schema")
                : null;
    }
}
