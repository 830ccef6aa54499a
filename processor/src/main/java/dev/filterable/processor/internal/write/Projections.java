package dev.filterable.processor.internal.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.filterable.Projection;
import dev.filterable.processor.internal.model.Conversion;
import dev.filterable.processor.internal.model.Dto;
import dev.filterable.processor.internal.model.NestedDto;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Writes the {@link Projection} of a DTO: what a back end selects, and the function that makes the DTO from it. */
final class Projections {
    private final ClassName type;
    private final Dto dto;
    private final RelatedSchemas relatedSchemas;
    private final Constants constants;

    Projections(ClassName type, Dto dto, RelatedSchemas relatedSchemas, Constants constants) {
        this.type = type;
        this.dto = dto;
        this.relatedSchemas = relatedSchemas;
        this.constants = constants;
    }

    CodeBlock expression() {
        if (dto.obstacle() != null) {
            return CodeBlock.of(
                    "$T.<$T>incomplete($T.class,$W$S)", Projection.class, type, dto.entity(), dto.obstacle());
        }
        List<CodeBlock> arguments = new ArrayList<>(List.of(CodeBlock.of("$T.class", dto.entity()), factory()));
        dto.parts().forEach(part -> arguments.add(part(part)));
        CodeBlock.Builder calls = CodeBlock.builder()
                .add("$T.<$T>of($>$>\n$L)", Projection.class, type, CodeBlock.join(arguments, ",\n"));
        for (Dto.Part part : dto.parts()) {
            Conversion conversion = part.conversion();
            if (conversion != null) {
                calls.add(
                        "\n.converting($L,$W$L,$W$L)",
                        dto.parts().indexOf(part),
                        constants.valueType(conversion.stored()),
                        constants.valueType(conversion.shown()));
            }
        }
        return calls.add("$<$<").build();
    }

    private CodeBlock part(Dto.Part part) {
        NestedDto nested = part.nested();
        if (nested == null) {
            return CodeBlock.of("new $T($S)", Projection.Part.class, part.attribute());
        }
        CodeBlock schema = relatedSchemas.supplier(part.property(), nested.type(), nested.inline());
        return CodeBlock.of("new $T($S, $L)", Projection.Part.class, part.attribute(), schema);
    }

    private CodeBlock factory() {
        CodeBlock arguments = dto.arguments().stream().map(this::value).collect(CodeBlock.joining(",\n"));
        CodeBlock creation = CodeBlock.of(arguments.isEmpty() ? "new $T($L)" : "new $T($>$>\n$L)$<$<", type, arguments);
        if (dto.assignments().isEmpty()) {
            return CodeBlock.of("values -> $L", creation);
        }
        CodeBlock.Builder body =
                CodeBlock.builder().add("values -> {\n").indent().add("$T row = $L;\n", type, creation);
        for (Dto.Assignment assignment : dto.assignments()) {
            body.add(
                    assignment.isSetter() ? "row.$L($L);\n" : "row.$L = $L;\n",
                    assignment.name(),
                    value(assignment.value()));
        }
        return body.add("return row;\n").unindent().add("}").build();
    }

    /** Type arguments are spelt out, so that an overloaded constructor or setter is not ambiguous. */
    private CodeBlock value(Dto.Argument argument) {
        if (argument.part() == null) {
            return empty(argument);
        }
        String method =
                switch (argument.form()) {
                    case PLAIN -> "get";
                    case PRIMITIVE -> "primitive";
                    case OPTIONAL -> "optional";
                    case LIST -> "list";
                    case SET -> "set";
                };
        return CodeBlock.of(
                "values.<$T>$L($L)", argument.type().box(), method, dto.parts().indexOf(argument.part()));
    }

    private static CodeBlock empty(Dto.Argument argument) {
        TypeName held = argument.type();
        return switch (argument.form()) {
            case PLAIN -> CodeBlock.of("($T) null", held);
            case PRIMITIVE -> zero(held);
            case OPTIONAL -> CodeBlock.of("$T.<$T>empty()", Optional.class, held);
            case LIST -> CodeBlock.of("$T.<$T>of()", List.class, held);
            case SET -> CodeBlock.of("$T.<$T>of()", Set.class, held);
        };
    }

    private static CodeBlock zero(TypeName primitive) {
        if (primitive.equals(TypeName.BOOLEAN)) {
            return CodeBlock.of("false");
        }
        // A cast that changes nothing is a lint warning.
        return primitive.equals(TypeName.INT) ? CodeBlock.of("0") : CodeBlock.of("($T) 0", primitive);
    }
}
