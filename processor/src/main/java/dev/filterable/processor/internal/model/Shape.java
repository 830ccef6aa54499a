package dev.filterable.processor.internal.model;

import com.palantir.javapoet.ClassName;
import dev.filterable.CustomField;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a member holds, and how it is read from a row. */
public sealed interface Shape {
    <R> R accept(Visitor<R> visitor);

    /** The generated class and the API documents each have one, so that neither can miss a new shape. */
    interface Visitor<R> {
        R visitSingle(Single single);

        R visitValues(Values values);

        R visitRelated(Related related);

        R visitImplemented(Implemented implemented);
    }

    /**
     * One value.
     *
     * @param shown the type that the accessor gives, where a DTO shows the value in another type than its own
     */
    record Single(Value value, Accessor accessor, List<CustomField> customFields, @Nullable Value shown)
            implements Shape {
        public Single(Value value, Accessor accessor, List<CustomField> customFields) {
            this(value, accessor, customFields, null);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitSingle(this);
        }
    }

    /** A collection of plain values. */
    record Values(Value value, Accessor accessor) implements Shape {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitValues(this);
        }
    }

    /**
     * One row, or many rows, of another type.
     *
     * @param inline the model of a target that has no generated class, so that its schema goes inside the owner's class
     */
    record Related(ClassName target, boolean many, Accessor accessor, Narrowing narrowing, @Nullable Entity inline)
            implements Shape {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitRelated(this);
        }
    }

    /** No value, but a static method that makes a filter of one. */
    record Implemented(Value value, String method) implements Shape {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitImplemented(this);
        }
    }
}
