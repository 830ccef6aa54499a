package dev.filterable.processor.internal.model;

import java.util.List;

/**
 * The way from a row to a member's value. Each step but the last may give null.
 *
 * @param primitive whether the whole way always gives a primitive
 */
public record Accessor(List<Step> steps, boolean primitive) {
    /** One read. For an optional number, the name is that of its getter, such as {@code getAsInt}. */
    public record Step(Form form, String name) {}

    /** The forms that a read has in Java. */
    public enum Form {
        FIELD,
        GETTER,
        OPTIONAL,
        OPTIONAL_NUMBER
    }
}
