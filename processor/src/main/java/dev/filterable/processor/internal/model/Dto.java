package dev.filterable.processor.internal.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a DTO is made from the attributes of its entity.
 *
 * @param parts what a back end selects
 * @param arguments those of the constructor
 * @param assignments the setters and fields that take the remaining parts
 * @param obstacle why only the application's own mapper can make the DTO, or null if generated code can
 */
public record Dto(
        ClassName entity,
        List<Part> parts,
        List<Argument> arguments,
        List<Assignment> assignments,
        @Nullable String obstacle) {

    public static Dto incomplete(ClassName entity, String obstacle) {
        return new Dto(entity, List.of(), List.of(), List.of(), obstacle);
    }

    /** One attribute, with the DTO's property that shows it. */
    public record Part(
            String property, String attribute, @Nullable NestedDto nested, @Nullable Conversion conversion) {}

    /** The forms in which a constructor, setter or field takes a value. */
    public enum Form {
        PLAIN,
        PRIMITIVE,
        OPTIONAL,
        LIST,
        SET
    }

    /**
     * One value that goes into the DTO.
     *
     * @param part where it comes from, or null if the member is left empty
     * @param type the value's type, or that of the optional's or the collection's items
     */
    public record Argument(@Nullable Part part, Form form, TypeName type) {}

    /** One call of a setter, or one assignment to a field. */
    public record Assignment(String name, boolean isSetter, Argument value) {}
}
