package dev.filterable.processor.internal.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeSpec;
import dev.filterable.internal.util.Names;
import dev.filterable.processor.internal.model.Entity;
import dev.filterable.processor.internal.model.MemberNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Refers to the schemas of related types. A type with no generated class gets a nested one, such as {@code OwnerFields}. */
final class RelatedSchemas {
    private final ClassName owner;
    private final Scope scope;
    private final NameAllocator classNames = new NameAllocator();
    private final List<TypeSpec> nestedClasses = new ArrayList<>();
    private final Map<String, CodeBlock> nestedByProperty = new HashMap<>();

    RelatedSchemas(ClassName owner, Scope scope) {
        this.owner = owner;
        this.scope = scope;
        // Java forbids a class the name of one around it.
        owner.simpleNames().forEach(classNames::newName);
    }

    /** Returns the supplier of the schema that a property leads to. */
    CodeBlock supplier(String property, ClassName target, @Nullable Entity inline) {
        return inline == null
                ? CodeBlock.of("$T::schema", Entity.filtersOf(target))
                : nestedByProperty.computeIfAbsent(property, unused -> declare(property, inline));
    }

    List<TypeSpec> nestedClasses() {
        return nestedClasses;
    }

    private CodeBlock declare(String property, Entity inline) {
        String words = Names.camelCase(MemberNames.snakeCase(property) + "_fields");
        ClassName name =
                owner.nestedClass(classNames.newName(Character.toUpperCase(words.charAt(0)) + words.substring(1)));
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addJavadoc(
                        "The typed fields of the {@link $T} in {@code $L}.\n",
                        inline.type(),
                        SourceText.forJavadoc(property))
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
        SchemaMembers members = new SchemaMembers(inline, name, new Scope(inline, scope));
        members.addTo(type);
        nestedClasses.add(type.build());
        return CodeBlock.of("() -> $T.$L", name, members.schemaConstant());
    }
}
