package dev.filterable.spring.internal.json;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * How a Jackson mapper writes the instances of a class.
 *
 * @param properties null if a serializer writes the object as a whole, so that its properties are unknown
 * @param caveat why the output may differ from the properties, if it may
 */
record WrittenObject(Class<?> type, @Nullable List<Property> properties, @Nullable String caveat) {
    /**
     * A property that the mapper writes.
     *
     * @param accessor the name of the field or method that the mapper reads
     * @param views the views that the property or its class names
     * @param caveat why the output may differ from the value, if it may
     * @param value how the value is written, or each element if it is a collection
     */
    record Property(String accessor, List<Class<?>> views, @Nullable String caveat, Supplier<WrittenObject> value) {}

    /** Returns what is written for a Java property. Jackson takes a field and its getter for two if their names differ. */
    List<Property> propertiesOf(String javaName) {
        List<String> accessors = accessorsOf(javaName);
        return Stream.ofNullable(properties)
                .flatMap(List::stream)
                .filter(property -> accessors.contains(property.accessor()))
                .toList();
    }

    /** Returns the names that the field and the getter of a Java property may have. */
    static List<String> accessorsOf(String javaName) {
        String capitalized = StringUtils.capitalize(javaName.replaceFirst("^_", ""));
        return List.of(javaName, "get" + capitalized, "is" + capitalized, "get" + javaName);
    }
}
