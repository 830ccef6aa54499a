package dev.filterable.processor.internal.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.filterable.Schema;
import dev.filterable.processor.internal.model.Entity;
import javax.lang.model.element.Modifier;

/** Writes the constants and the schema of one type into a class: its {@code <Name>Filters}, or a class nested in one. */
final class SchemaMembers {
    private final Entity entity;
    private final ClassName owner;
    private final Scope scope;
    private final String schema;

    SchemaMembers(Entity entity, ClassName owner, Scope scope) {
        this.entity = entity;
        this.owner = owner;
        this.scope = scope;
        this.schema = scope.newName("SCHEMA");
    }

    String schemaConstant() {
        return schema;
    }

    void addTo(TypeSpec.Builder type) {
        RelatedSchemas related = new RelatedSchemas(owner, scope);
        Constants constants = new Constants(entity, owner, scope, related);
        CodeBlock builder = schemaBuilder(related, constants);
        constants.addTo(type);
        type.addField(FieldSpec.builder(ParameterizedTypeName.get(ClassName.get(Schema.class), entity.type()), schema)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer(builder)
                .build());
        type.addTypes(related.nestedClasses());
    }

    private CodeBlock schemaBuilder(RelatedSchemas related, Constants constants) {
        CodeBlock.Builder calls = CodeBlock.builder().add("$T.builder($T.class)$>$>", Schema.class, entity.type());
        if (!entity.description().isEmpty()) {
            calls.add("\n.description($S)", entity.description());
        }
        CodeBlock members = entity.exposedMembers().stream()
                .map(member -> CodeBlock.of("$L", scope.constantOf(member)))
                .collect(CodeBlock.joining(",$W"));
        calls.add("\n.add($L)", members);
        if (!entity.secrets().isEmpty()) {
            calls.add("\n.secrets($L)", SourceText.literals(entity.secrets()));
        }
        if (!entity.ownParameters().isEmpty()) {
            calls.add("\n.ownParameters($L)", SourceText.literals(entity.ownParameters()));
        }
        entity.shortcuts().forEach((name, path) -> calls.add("\n.shortcut($S, $S)", name, path));
        entity.roles()
                .forEach((name, method) ->
                        calls.add("\n.role($S, $L)", name, Accessors.call(scope, entity.type(), method)));
        if (entity.dto() != null) {
            calls.add(
                    "\n.projection($L)", new Projections(entity.type(), entity.dto(), related, constants).expression());
        }
        return calls.add("\n.build()$<$<").build();
    }
}
