package dev.filterable.processor.internal.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import dev.filterable.processor.internal.model.Accessor;
import dev.filterable.processor.internal.model.Accessor.Form;
import dev.filterable.processor.internal.model.Accessor.Step;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Writes the function that reads a member from a row. */
final class Accessors {
    private Accessors() {}

    static CodeBlock function(Scope scope, ClassName row, Accessor accessor) {
        List<Step> steps = accessor.steps();
        Step first = steps.get(0);
        if (steps.size() > 1) {
            return nullSafe(steps);
        }
        return first.form() == Form.GETTER && !scope.isObscured(row)
                ? CodeBlock.of("$T::$L", row, first.name())
                : CodeBlock.of("row -> $L", read("row", first));
    }

    /** Writes the function that calls a {@code @FilterMethod} or {@code @FilterRole}, given its path from the type. */
    static CodeBlock call(Scope scope, ClassName row, String method) {
        // A method reference would read a companion object at once, while its class may still be initializing.
        return method.contains(".")
                ? CodeBlock.of("value -> $L.$L(value)", scope.qualifier(row), method)
                : CodeBlock.of("$L::$L", scope.qualifier(row), method);
    }

    private static CodeBlock nullSafe(List<Step> steps) {
        NameAllocator locals = new NameAllocator();
        // The lambdas inside a step use these two.
        List.of("i", "entry").forEach(locals::newName);
        String holder = locals.newName("row");
        CodeBlock.Builder body = CodeBlock.builder().add("row -> {\n").indent();
        for (int i = 0; i < steps.size() - 1; i++) {
            Step step = steps.get(i);
            String local = locals.newName(localFor(step));
            body.add("var $L = $L;\n", local, i == 0 ? read(holder, step) : readUnlessNull(holder, step));
            holder = local;
        }
        return body.add("return $L;\n", readUnlessNull(holder, steps.get(steps.size() - 1)))
                .unindent()
                .add("}")
                .build();
    }

    private static String localFor(Step step) {
        String name = step.name();
        if (step.form() == Form.OPTIONAL) {
            return "present";
        }
        return step.form() == Form.GETTER && name.length() > 3 && name.startsWith("get")
                ? Character.toLowerCase(name.charAt(3)) + name.substring(4)
                : name;
    }

    private static CodeBlock readUnlessNull(String holder, Step step) {
        return step.form() == Form.OPTIONAL_NUMBER
                ? CodeBlock.of("$1L == null || $1L.isEmpty() ? null : $2L", holder, read(holder, step))
                : CodeBlock.of("$L == null ? null : $L", holder, read(holder, step));
    }

    static CodeBlock read(String holder, Step step) {
        return switch (step.form()) {
            case FIELD ->
                step.helper() instanceof Accessor.Reflection field
                        ? CodeBlock.of(
                                "$T.<$T>$L($L, $S)",
                                field.name(),
                                field.type(),
                                field.isId() ? "readId" : "read",
                                holder,
                                field.owner() + "#" + step.name())
                        : CodeBlock.of("$L.$L", holder, step.name());
            case ARRAY -> CodeBlock.of("$T.asList($L)", Arrays.class, holder);
            case PRIMITIVE_ARRAY ->
                CodeBlock.of("$1T.range(0, $2L.length).mapToObj(i -> $2L[i]).toList()", IntStream.class, holder);
            case MAP_VALUES -> CodeBlock.of("$L.values()", holder);
            case MAP_ENTRIES ->
                CodeBlock.of(
                        "$L.entrySet().stream()$>$>\n.map(entry -> new $T(entry.getKey(), entry.getValue()))\n.toList()$<$<",
                        holder,
                        Objects.requireNonNull(step.helper()).name());
            case GETTER, OPTIONAL_NUMBER -> CodeBlock.of("$L.$L()", holder, step.name());
            case OPTIONAL -> CodeBlock.of("$L.orElse(null)", holder);
        };
    }
}
