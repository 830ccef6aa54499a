package dev.filterable.processor.internal.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The way from a row to a member's value. Each step but the last may give null.
 *
 * @param primitive whether the whole way always gives a primitive
 */
public record Accessor(List<Step> steps, boolean primitive) {

    /** Returns this way with a further step at its end. */
    public Accessor then(Step last) {
        return new Accessor(Stream.concat(steps.stream(), Stream.of(last)).toList(), false);
    }

    /** Returns this way with a further step before its start. */
    public Accessor after(Step first) {
        return new Accessor(Stream.concat(Stream.of(first), steps.stream()).toList(), false);
    }

    public boolean endsWith(Form form) {
        return steps.get(steps.size() - 1).form() == form;
    }

    /**
     * One read. For an optional number, the name is that of its getter, such as {@code getAsInt}.
     *
     * @param helper the class that is generated for this step, if it needs one
     */
    public record Step(Form form, String name, @Nullable Helper helper) {
        public Step(Form form, String name) {
            this(form, name, null);
        }
    }

    /** The forms that a read has in Java. */
    public enum Form {
        FIELD,
        GETTER,
        OPTIONAL,
        OPTIONAL_NUMBER,
        /** The items of an array of objects, as a list. */
        ARRAY,
        /** The items of an array of primitives, boxed. */
        PRIMITIVE_ARRAY,
        /** A map's values. */
        MAP_VALUES,
        /** A map's entries, each as an {@link EntryRecord}. */
        MAP_ENTRIES
    }

    /** A class that is nested in the generated one, for the steps that need it. */
    public sealed interface Helper {
        ClassName name();
    }

    /**
     * The class that reads a field through reflection.
     *
     * @param owner the binary name of the class that declares the field
     * @param type the field's type, boxed
     * @param isId whether the field is the whole id of an entity
     */
    public record Reflection(ClassName name, String owner, TypeName type, boolean isId) implements Helper {}

    /** The record that stands for one entry of a map. */
    public record EntryRecord(ClassName name, TypeName key, TypeName value) implements Helper {}
}
