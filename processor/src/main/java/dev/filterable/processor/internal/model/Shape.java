package dev.filterable.processor.internal.model;

import com.palantir.javapoet.ClassName;
import dev.filterable.CustomField;
import java.util.List;

/** What a member holds, and how it is read from a row. */
public sealed interface Shape {
    /** One value. */
    record Single(Value value, Accessor accessor, List<CustomField> customFields) implements Shape {}

    /** A collection of plain values. */
    record Values(Value value, Accessor accessor) implements Shape {}

    /** One row, or many rows, of another filterable type. */
    record Related(ClassName target, boolean many, Accessor accessor, Narrowing narrowing) implements Shape {}

    /** No value, but a static method that makes a filter of one. */
    record Implemented(Value value, String method) implements Shape {}
}
