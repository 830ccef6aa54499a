package dev.filterable.processor.internal.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.filterable.CustomField;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import dev.filterable.Projection;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.ToMany;
import dev.filterable.ToOne;
import dev.filterable.Trait;
import dev.filterable.internal.util.Names;
import dev.filterable.processor.internal.model.Accessor;
import dev.filterable.processor.internal.model.Entity;
import dev.filterable.processor.internal.model.MemberModel;
import dev.filterable.processor.internal.model.MemberNames;
import dev.filterable.processor.internal.model.Narrowing;
import dev.filterable.processor.internal.model.Shape;
import dev.filterable.processor.internal.model.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes one constant for each member. Type arguments are spelt out, because inferring them is what costs javac most. */
final class Constants {
    /** Past this many members each gets a factory method, lest the class initializer outgrow the JVM's 64 KiB. */
    private static final int MOST_INLINE_MEMBERS = 100;

    private static final ClassName FIELD = ClassName.get(Field.class);
    private static final ClassName LOOKUP = ClassName.get(Lookup.class);
    private static final ClassName TRAIT = ClassName.get(Trait.class);

    private final Entity entity;
    private final ClassName filters;
    private final Scope scope;
    private final RelatedSchemas relatedSchemas;
    private final FieldClasses fieldClasses;
    private final ValueTypes valueTypes;
    private final List<FieldSpec> fields = new ArrayList<>();
    private final List<MethodSpec> factories = new ArrayList<>();
    private @Nullable String sharedLookups;

    Constants(Entity entity, ClassName filters, Scope scope, RelatedSchemas relatedSchemas) {
        this.entity = entity;
        this.filters = filters;
        this.relatedSchemas = relatedSchemas;
        this.scope = scope;
        this.fieldClasses = new FieldClasses(filters);
        this.valueTypes = new ValueTypes(scope);
        entity.members().forEach(this::add);
    }

    /** Adds the constants and all that they rely on. */
    void addTo(TypeSpec.Builder type) {
        type.addFields(fields).addMethods(factories).addMethods(valueTypes.methods());
        type.addTypes(fieldClasses.generated());
    }

    /** Returns the expression for the {@code ValueType} of a value. Call it before {@link #addTo}. */
    CodeBlock valueType(Value value) {
        return valueTypes.expression(value, filters);
    }

    private void add(MemberModel member) {
        String constant = scope.constantOf(member);
        ConstructorCall call = member.shape().accept(new CallWriter(member));
        declare(constant, call.type(), javadocOf(member), call.arguments());
    }

    /** The class of a constant, and the arguments of its constructor. */
    private record ConstructorCall(TypeName type, CodeBlock arguments) {}

    private final class CallWriter implements Shape.Visitor<ConstructorCall> {
        private final MemberModel member;
        private final ClassName row = entity.type();

        CallWriter(MemberModel member) {
            this.member = member;
        }

        @Override
        public ConstructorCall visitSingle(Shape.Single single) {
            Value value = single.value();
            boolean unboxed =
                    single.accessor().primitive() && value instanceof Value.Plain && value.kind() == Kind.INTEGER;
            CodeBlock reader = Accessors.function(scope, row, single.accessor());
            if (single.shown() != null) {
                reader = CodeBlock.of(
                        "$T.<$T, $T, $T>converted($L,$W$L,$W$L)",
                        Projection.class,
                        row,
                        single.shown().javaType(),
                        value.javaType(),
                        reader,
                        valueType(single.shown()),
                        valueType(value));
            }
            CodeBlock spec = fieldSpec(unboxed ? "ofLong" : "of", row, value, member, reader);
            return new ConstructorCall(
                    fieldClasses.typeOf(row, value, member.lookups()), withCustomFields(spec, single.customFields()));
        }

        @Override
        public ConstructorCall visitValues(Shape.Values values) {
            CodeBlock target = CodeBlock.of("() -> $L", declareValues(member, values.value()));
            TypeName type = relationType(ToMany.class, values.value().javaType());
            return new ConstructorCall(type, relationArguments(member, target, values.accessor()));
        }

        @Override
        public ConstructorCall visitRelated(Shape.Related related) {
            CodeBlock target = relatedSchemas.supplier(member.names().property(), related.target(), related.inline());
            TypeName type = relationType(related.many() ? ToMany.class : ToOne.class, related.target());
            return new ConstructorCall(type, relationArguments(member, target, related.accessor()));
        }

        @Override
        public ConstructorCall visitImplemented(Shape.Implemented implemented) {
            CodeBlock method = Accessors.call(scope, row, implemented.method());
            CodeBlock spec = fieldSpec("implementedBy", row, implemented.value(), member, method);
            return new ConstructorCall(fieldClasses.typeOf(row, implemented.value(), Set.of(Lookup.EXACT)), spec);
        }
    }

    /** Declares the one field of a collection's plain values, and their schema, whose name it returns. */
    private String declareValues(MemberModel collection, Value value) {
        String owner = scope.constantOf(collection);
        String field = scope.newName(owner + "_VALUE");
        String schema = scope.newName(owner + "_SCHEMA");
        TypeName row = value.javaType();
        MemberModel item = collection.item();
        declare(
                field,
                fieldClasses.typeOf(row, value, item.lookups()),
                CodeBlock.of("One item of {@link #$L}, for the filter that its {@code any} takes.\n", owner),
                fieldSpec("of", row, value, item, CodeBlock.of("value -> value")));
        fields.add(FieldSpec.builder(ParameterizedTypeName.get(ClassName.get(Schema.class), row), schema)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer("$T.ofValues($T.class, $L)", Schema.class, row, field)
                .build());
        return schema;
    }

    private void declare(String name, TypeName type, CodeBlock javadoc, CodeBlock arguments) {
        CodeBlock creation = CodeBlock.of("new $T($>$>\n$L)$<$<", type, arguments);
        if (entity.members().size() > MOST_INLINE_MEMBERS) {
            String factory = scope.newName(Names.camelCase("new_" + name.toLowerCase(Locale.ROOT)));
            factories.add(MethodSpec.methodBuilder(factory)
                    .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                    .returns(type)
                    .addCode("return $L;\n", creation)
                    .build());
            creation = CodeBlock.of("$L()", factory);
        }
        fields.add(FieldSpec.builder(type, name, Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addJavadoc(javadoc)
                .initializer(creation)
                .build());
    }

    private static CodeBlock javadocOf(MemberModel member) {
        if (!member.exposed()) {
            return CodeBlock.of("For filters built in Java. Jackson does not write it, so requests cannot name it.\n");
        }
        String name = SourceText.forJavadoc(member.names().wire());
        return member.description().isBlank()
                ? CodeBlock.of("{@code $L} in requests.\n", name)
                : CodeBlock.of("{@code $L}: $L\n", name, SourceText.forJavadoc(member.description()));
    }

    private TypeName relationType(Class<?> relation, TypeName target) {
        return ParameterizedTypeName.get(ClassName.get(relation), entity.type(), target);
    }

    private CodeBlock fieldSpec(String factory, TypeName row, Value value, MemberModel member, CodeBlock function) {
        return CodeBlock.of(
                "$T.<$T, $T>$L($S,$W$L,$W$L)$L",
                FIELD,
                row,
                value.javaType(),
                factory,
                member.names().wire(),
                valueType(value),
                function,
                settings(member));
    }

    private CodeBlock relationArguments(MemberModel member, CodeBlock target, Accessor accessor) {
        return CodeBlock.of(
                "$T.named($S)$L,\n$L,\n$L",
                Relation.class,
                member.names().wire(),
                settings(member),
                target,
                Accessors.function(scope, entity.type(), accessor));
    }

    /** Writes the settings that differ from the defaults. */
    private CodeBlock settings(MemberModel member) {
        MemberNames names = member.names();
        String usual = Names.camelCase(names.wire());
        CodeBlock.Builder calls = CodeBlock.builder().add("$>$>");
        if (!names.camel().equals(usual)) {
            calls.add("\n.camelName($S)", names.camel());
        }
        if (!names.java().equals(Names.javaName(names.wire(), names.camel(), names.property()))) {
            calls.add("\n.javaName($S)", names.java());
        }
        if (!names.aliases().isEmpty()) {
            calls.add("\n.aliases($L)", SourceText.literals(names.aliases()));
        }
        if (!names.attribute().equals(usual)) {
            calls.add("\n.attribute($S)", names.attribute());
        }
        if (!names.property().equals(names.attribute())) {
            calls.add("\n.property($S)", names.property());
        }
        if (!member.description().isEmpty()) {
            calls.add("\n.description($S)", member.description());
        }
        if (!member.lookups().equals(MemberModel.DEFAULT_LOOKUPS)) {
            calls.add("\n.lookups($L)", lookups(member.lookups()));
        }
        if (!member.traits().isEmpty()) {
            calls.add("\n.is($L)", constants(TRAIT, member.traits()));
        }
        if (member.shape() instanceof Shape.Related related) {
            calls.add(narrowing(related.narrowing()));
        }
        return calls.add("$<$<").build();
    }

    private static CodeBlock narrowing(Narrowing narrowing) {
        CodeBlock.Builder calls = CodeBlock.builder();
        if (!narrowing.hidden().isEmpty()) {
            calls.add("\n.hiding($L)", SourceText.literals(narrowing.hidden()));
        }
        if (narrowing.shownOnly() != null) {
            calls.add("\n.showingOnly($L)", SourceText.literals(narrowing.shownOnly()));
        }
        return calls.build();
    }

    private CodeBlock lookups(Set<Lookup> lookups) {
        if (lookups.isEmpty() || !lookups.equals(entity.lookups())) {
            return constants(LOOKUP, lookups);
        }
        if (sharedLookups == null) {
            sharedLookups = scope.newName("LOOKUPS");
            fields.add(
                    0,
                    FieldSpec.builder(ArrayTypeName.of(LOOKUP), sharedLookups)
                            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                            .initializer("{$L}", constants(LOOKUP, lookups))
                            .build());
        }
        return CodeBlock.of("$L", sharedLookups);
    }

    private static CodeBlock constants(ClassName type, Collection<? extends Enum<?>> constants) {
        return constants.stream()
                .map(constant -> CodeBlock.of("$T.$L", type, constant.name()))
                .collect(CodeBlock.joining(",$W"));
    }

    private static CodeBlock withCustomFields(CodeBlock spec, List<CustomField> customFields) {
        if (customFields.isEmpty()) {
            return spec;
        }
        List<CodeBlock> declared = new ArrayList<>();
        for (CustomField custom : customFields) {
            declared.add(CodeBlock.of(
                    "$T.of($S, $T.$L$L$L)",
                    CustomField.class,
                    custom.name(),
                    CustomField.Type.class,
                    custom.type().name(),
                    custom.options().isEmpty() ? "" : ", ",
                    SourceText.literals(custom.options())));
        }
        return CodeBlock.of("$L$>$>\n.customFields($>$>\n$L)$<$<$<$<", spec, CodeBlock.join(declared, ",\n"));
    }
}
