package dev.filterable.processor.internal.model;

import dev.filterable.internal.util.Names;
import java.util.List;

/**
 * The names of a member.
 *
 * @param wire the name in requests
 * @param camel the name in BlueCat requests
 * @param java the name under camel-case naming
 * @param property the Java property, with dots through embedded objects
 * @param attribute what a database maps: the same, or for a DTO a path from its entity
 */
public record MemberNames(
        String wire, String camel, String java, List<String> aliases, String property, String attribute) {
    /** Makes the names of a member whose Java name follows from the others, as the runtime derives it. */
    public MemberNames(String wire, String camel, List<String> aliases, String property, String attribute) {
        this(wire, camel, Names.javaName(wire, camel, property), aliases, property, attribute);
    }

    /** Returns the row's own Java property, which is {@code address} for {@code address.city}. */
    public String outermostProperty() {
        return property.split("\\.", 2)[0];
    }

    public static String snakeCase(String javaName) {
        return Names.snakeCase(javaName);
    }
}
