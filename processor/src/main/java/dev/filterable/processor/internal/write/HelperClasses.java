package dev.filterable.processor.internal.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.filterable.processor.internal.model.Accessor;
import dev.filterable.processor.internal.model.Entity;
import dev.filterable.processor.internal.model.Shape;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the classes that the accessors of one generated class rely on, each once. */
final class HelperClasses implements Shape.Visitor<Stream<Accessor>> {
    private HelperClasses() {}

    static Collection<TypeSpec> of(Entity entity) {
        Map<ClassName, TypeSpec> classes = new LinkedHashMap<>();
        new HelperClasses()
                .accessorsOf(entity)
                .flatMap(accessor -> accessor.steps().stream())
                .flatMap(step -> Stream.ofNullable(step.helper()))
                .forEach(helper -> classes.computeIfAbsent(
                        helper.name(),
                        name -> helper instanceof Accessor.EntryRecord entry
                                ? entryRecord(entry)
                                : FieldReaderClass.named(name)));
        return classes.values();
    }

    private static TypeSpec entryRecord(Accessor.EntryRecord entry) {
        return TypeSpec.recordBuilder(entry.name())
                .addJavadoc("One entry of a map, as filters see it.\n\n@param key its key\n@param value its value\n")
                .addModifiers(Modifier.PUBLIC)
                .recordConstructor(MethodSpec.constructorBuilder()
                        .addParameter(entry.key(), "key")
                        .addParameter(entry.value(), "value")
                        .build())
                .build();
    }

    private Stream<Accessor> accessorsOf(Entity entity) {
        return entity.members().stream().flatMap(member -> member.shape().accept(this));
    }

    @Override
    public Stream<Accessor> visitSingle(Shape.Single single) {
        return Stream.of(single.accessor());
    }

    @Override
    public Stream<Accessor> visitValues(Shape.Values values) {
        return Stream.of(values.accessor());
    }

    @Override
    public Stream<Accessor> visitRelated(Shape.Related related) {
        return Stream.concat(
                Stream.of(related.accessor()),
                Stream.ofNullable(related.inline()).flatMap(this::accessorsOf));
    }

    @Override
    public Stream<Accessor> visitImplemented(Shape.Implemented implemented) {
        return Stream.of();
    }
}
