package dev.filterable.processor.internal.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.filterable.ValueType;
import dev.filterable.processor.internal.model.Accessor;
import dev.filterable.processor.internal.model.Value;
import java.time.ZoneId;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Writes the {@link ValueType} of a field, and the methods that spell the constants of enums. */
final class ValueTypes {
    private static final ClassName VALUE_TYPE = ClassName.get(ValueType.class);

    private final Scope scope;
    private final Map<ClassName, MethodSpec> spellings = new LinkedHashMap<>();

    ValueTypes(Scope scope) {
        this.scope = scope;
    }

    /** Returns the methods that the expressions so far rely on. */
    Collection<MethodSpec> methods() {
        return spellings.values();
    }

    CodeBlock expression(Value value, ClassName filters) {
        return value.accept(new Expression(filters));
    }

    private final class Expression implements Value.Visitor<CodeBlock> {
        private final ClassName filters;

        Expression(ClassName filters) {
            this.filters = filters;
        }

        @Override
        public CodeBlock visitPlain(Value.Plain plain) {
            return CodeBlock.of("$T.$L", plain.type().owner(), plain.type().name());
        }

        @Override
        public CodeBlock visitIp(Value.Ip ip) {
            return CodeBlock.of(
                    "$1T.$2L($1T.$3L)", VALUE_TYPE, ip.factory(), ip.type().name());
        }

        @Override
        public CodeBlock visitChoices(Value.Choices choices) {
            if (choices.wireValues().entrySet().stream().allMatch(ValueTypes::isSpeltByName)) {
                return CodeBlock.of("$T.enumOf($L)", VALUE_TYPE, constantsOf(choices.javaType()));
            }
            MethodSpec spelling = spellings.computeIfAbsent(choices.javaType(), type -> spelling(choices));
            return CodeBlock.of(
                    "$T.enumOf($L, $T::$N)", VALUE_TYPE, constantsOf(choices.javaType()), filters, spelling);
        }

        @Override
        public CodeBlock visitComputedChoices(Value.ComputedChoices computed) {
            return CodeBlock.of("$T.enumOf($L, $L)", VALUE_TYPE, constantsOf(computed.javaType()), wireValue(computed));
        }

        @Override
        public CodeBlock visitConverted(Value.Converted converted) {
            return CodeBlock.of("$L.convertedBy(new $T())", converted.builtIn().accept(this), converted.converter());
        }

        @Override
        public CodeBlock visitAdjusted(Value.Adjusted adjusted) {
            CodeBlock.Builder type = adjusted.usual().accept(this).toBuilder();
            ZoneId dayZone = adjusted.dayZone();
            if (dayZone != null) {
                type.add(".withWholeDays($T.of($S))", ZoneId.class, dayZone.getId());
            }
            if (adjusted.declaredOrder()) {
                type.add(".inDeclaredOrder()");
            }
            if (adjusted.strictChoices()) {
                type.add(".withStrictChoices()");
            }
            return type.build();
        }
    }

    private CodeBlock constantsOf(ClassName type) {
        return CodeBlock.of(scope.isObscured(type) ? "$T.class.getEnumConstants()" : "$T.values()", type);
    }

    private CodeBlock wireValue(Value.ComputedChoices computed) {
        return computed.isText()
                ? Accessors.function(scope, computed.javaType(), new Accessor(List.of(computed.wireValue()), false))
                : CodeBlock.of(
                        "constant -> $T.valueOf($L)", String.class, Accessors.read("constant", computed.wireValue()));
    }

    private MethodSpec spelling(Value.Choices choices) {
        CodeBlock.Builder body =
                CodeBlock.builder().add("return switch (constant) {\n").indent();
        for (Map.Entry<String, String> constant : choices.wireValues().entrySet()) {
            if (!isSpeltByName(constant)) {
                body.add("case $L -> $S;\n", constant.getKey(), constant.getValue());
            }
        }
        body.add("default -> constant.name();\n").unindent().add("};\n");
        return MethodSpec.methodBuilder(
                        scope.newName("wireValueOf" + choices.javaType().simpleName()))
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(String.class)
                .addParameter(choices.javaType(), "constant")
                .addCode(body.build())
                .build();
    }

    private static boolean isSpeltByName(Map.Entry<String, String> constant) {
        return constant.getKey().equals(constant.getValue());
    }
}
