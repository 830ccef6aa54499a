package dev.filterable.processor.internal.model;

import com.palantir.javapoet.ClassName;
import org.jspecify.annotations.Nullable;

/**
 * The DTO, or the items of the collection of DTOs, that a member of another DTO holds.
 *
 * @param inline its model, if it has no {@code @Filterable} and so no generated class
 */
public record NestedDto(ClassName type, boolean many, @Nullable Entity inline) {}
