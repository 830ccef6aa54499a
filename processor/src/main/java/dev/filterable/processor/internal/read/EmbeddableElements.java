package dev.filterable.processor.internal.read;

import dev.filterable.processor.internal.check.ExposureCheck;
import dev.filterable.processor.internal.check.SettingsCheck;
import dev.filterable.processor.internal.compiler.AnnotationIndex;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.compiler.Mirrors;
import dev.filterable.processor.internal.model.Accessor;
import dev.filterable.processor.internal.model.Entity;
import dev.filterable.processor.internal.model.Shape;
import dev.filterable.processor.internal.property.PropertyPath;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads the embeddable in a collection or a map. Its elements are rows with no key. */
record EmbeddableElements(EntityContext context) {

    /** Returns the to-many relation to the elements, or null if they are no embeddables. */
    @Nullable
    Shape read(TypeMirror element, PropertyPath candidate, Accessor accessor) {
        Entity model = modelOf(element, candidate);
        if (model == null) {
            return null;
        }
        TypeElement type = Mirrors.elementOf((DeclaredType) element);
        return new Shape.Related(
                model.type(), true, accessor, new NarrowingReader(context, candidate).ofRelated(type), model);
    }

    /** Returns null if the type is no embeddable, or has nothing to expose. */
    @Nullable
    Entity modelOf(TypeMirror element, PropertyPath candidate) {
        DeclaredType declared = Mirrors.declared(element);
        if (declared == null) {
            return null;
        }
        TypeElement type = Mirrors.elementOf(declared);
        if (!AnnotationIndex.on(type).hasJpa("Embeddable")
                || EntityReader.faultOf(type) != null
                || context.isReading(type)) {
            return null;
        }
        Entity model = EntityReader.readInline(context.inline(type, null));
        // In a collection named "tokens", a field named "value" is a token.
        model.exposedMembers().stream()
                .flatMap(member -> Stream.ofNullable(SettingsCheck.kindOf(member.shape())))
                .forEach(kind -> new ExposureCheck(context).checkNames(candidate, candidate.names(), kind));
        return model.exposedMembers().isEmpty() ? null : model;
    }
}
