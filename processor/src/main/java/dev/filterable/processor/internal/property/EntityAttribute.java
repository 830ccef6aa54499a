package dev.filterable.processor.internal.property;

import dev.filterable.processor.internal.compiler.AnnotationIndex;
import dev.filterable.processor.internal.model.Conversion;
import dev.filterable.processor.internal.model.NestedDto;
import org.jspecify.annotations.Nullable;

/**
 * The attribute of an entity that a member of a DTO shows.
 *
 * @param path the way to it from the entity, with dots
 * @param annotations the attribute's own, such as {@code @Temporal}
 * @param nullable whether it, or a relation on the way to it, can be null
 * @param isKey whether it is the entity's id, or one part of an id that the DTO shows whole
 * @param nested the DTOs that the member holds, if it holds any
 * @param conversion the two types, if the member's differs from the attribute's
 */
public record EntityAttribute(
        String path,
        AnnotationIndex annotations,
        boolean nullable,
        boolean isKey,
        @Nullable NestedDto nested,
        @Nullable Conversion conversion) {}
