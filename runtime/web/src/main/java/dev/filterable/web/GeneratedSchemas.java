package dev.filterable.web;

import dev.filterable.Experimental;
import dev.filterable.Filterable;
import dev.filterable.Schema;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** Finds the schema that the processor generated for a type, for adapters that know only the type. */
@Experimental
public final class GeneratedSchemas {
    private static final String RUN_THE_PROCESSOR = "Add dev.filterable:filterable-processor to the"
            + " <annotationProcessorPaths> of maven-compiler-plugin, or to Gradle's annotationProcessor configuration,"
            + " in the module that holds the class, and build it again from clean. Since JDK 23, javac silently skips"
            + " a processor that is only on the class path.";

    private GeneratedSchemas() {}

    /**
     * Returns a type's schema. It loads a class, so call it at start-up.
     *
     * @param endpointName the method that lists the type, for error messages
     * @throws EndpointException if no schema was generated for the type
     */
    @SuppressWarnings("unchecked") // The schema has just named this row type.
    public static <T> Schema<T> of(Class<T> rowType, String endpointName) {
        if (callSchemaMethod(rowType) instanceof Schema<?> found && found.rowType() == rowType) {
            return (Schema<T>) found;
        }
        String fault = endpointName + " takes a ListQuery of " + rowType.getName() + ", but ";
        if (rowType.isAnnotationPresent(Filterable.class)) {
            throw new EndpointException(fault + className(rowType) + " was never generated.", RUN_THE_PROCESSOR);
        }
        throw new EndpointException(
                fault + "that class is not @Filterable.", "Annotate " + rowType.getSimpleName() + " with @Filterable.");
    }

    /** Returns the name of the generated class, whose {@code schema()} method a native image must register. */
    public static String className(Class<?> rowType) {
        String prefix = rowType.getPackageName().isEmpty() ? "" : rowType.getPackageName() + ".";
        return prefix + nestedName(rowType) + "Filters";
    }

    private static String nestedName(Class<?> type) {
        Class<?> enclosing = type.getEnclosingClass();
        return enclosing == null ? type.getSimpleName() : nestedName(enclosing) + "_" + type.getSimpleName();
    }

    private static @Nullable Object callSchemaMethod(Class<?> rowType) {
        try {
            Method schema = Class.forName(className(rowType), true, rowType.getClassLoader())
                    .getMethod("schema");
            if (!Modifier.isStatic(schema.getModifiers())) {
                return null;
            }
            schema.trySetAccessible();
            return schema.invoke(null);
        } catch (ClassNotFoundException | NoSuchMethodException notGenerated) {
            return null;
        } catch (IllegalAccessException closedModule) {
            throw new EndpointException(
                    className(rowType) + " is not accessible to Filterable.",
                    "Add 'opens " + rowType.getPackageName() + ";' to its module-info.java.");
        } catch (InvocationTargetException failure) {
            throw new IllegalStateException(className(rowType) + ".schema() failed.", failure.getCause());
        }
    }
}
