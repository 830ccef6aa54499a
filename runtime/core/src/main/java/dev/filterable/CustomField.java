package dev.filterable;

import java.util.List;

/**
 * A declared key in a map of custom fields.
 *
 * @param name the key in the map, which is also its wire name
 * @param type how its values are read
 * @param options the options of a select; empty for other types
 */
public record CustomField(String name, Type type, List<String> options) {
    /** How the values of a custom field are read. */
    public enum Type {
        /** Text that Nautobot's bare name matches exactly. */
        TEXT,
        /** Text that Nautobot's bare name matches as a substring, ignoring case. */
        LOOSE_TEXT,
        /** One of a list of options. */
        SELECT,
        /** A whole number. */
        INTEGER,
        /** Any number. */
        DECIMAL,
        /** True or false. */
        BOOLEAN,
        /** A day, held as {@code YYYY-MM-DD}. */
        DATE;

        /** Returns the type that its values have in the map. */
        public Condition.JsonType jsonType() {
            return switch (this) {
                case TEXT, LOOSE_TEXT, SELECT, DATE -> Condition.JsonType.TEXT;
                case INTEGER, DECIMAL -> Condition.JsonType.NUMBER;
                case BOOLEAN -> Condition.JsonType.BOOLEAN;
            };
        }
    }

    /** Checks the name and copies the options. */
    public CustomField {
        if (name.isEmpty() || name.contains("__")) {
            throw new IllegalArgumentException("The custom field name '" + name
                    + "' is empty or holds '__', which separates a name from its lookup. Rename it.");
        }
        options = List.copyOf(options);
    }

    /** Returns a custom field; give options for a select only. */
    public static CustomField of(String name, Type type, String... options) {
        return new CustomField(name, type, List.of(options));
    }
}
