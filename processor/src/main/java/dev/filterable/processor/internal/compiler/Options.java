package dev.filterable.processor.internal.compiler;

import dev.filterable.Naming;
import dev.filterable.processor.internal.report.Mistake;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.Diagnostic;

/**
 * The processor's {@code -A} options.
 *
 * @param strict whether the notes about sensitive and masked members are errors
 * @param extendedTypes whether every type is read as if it had {@code @Filterable(extendedTypes = true)}
 * @param notesLeftOut whether each type gets a note that lists the members that it left out
 * @param naming how the generated OpenAPI documents spell the names of members
 * @param compactOpenApi whether those documents list only the common filters
 */
public record Options(
        boolean strict, boolean extendedTypes, boolean notesLeftOut, Naming naming, boolean compactOpenApi) {
    private static final String STRICT = "filterable.strict";
    private static final String EXTENDED_TYPES = "filterable.extendedTypes";
    private static final String LEFT_OUT_NOTES = "filterable.leftOutNotes";
    private static final String NAMING = "filterable.naming";
    private static final String COMPACT_OPENAPI = "filterable.compactOpenApi";

    public static final Set<String> NAMES = Set.of(STRICT, EXTENDED_TYPES, LEFT_OUT_NOTES, NAMING, COMPACT_OPENAPI);

    /** Reads the options, and prints an error for each bad value. */
    static Options of(ProcessingEnvironment environment) {
        return new Options(
                flag(environment, STRICT),
                flag(environment, EXTENDED_TYPES),
                !environment.getOptions().containsKey(LEFT_OUT_NOTES) || flag(environment, LEFT_OUT_NOTES),
                naming(environment),
                flag(environment, COMPACT_OPENAPI));
    }

    /** Accepts the spellings that a Spring property does, such as {@code camel-case} and {@code CAMEL_CASE}. */
    private static Naming naming(ProcessingEnvironment environment) {
        String value = Objects.requireNonNullElse(environment.getOptions().getOrDefault(NAMING, "dialect"), "");
        for (Naming naming : Naming.values()) {
            if (naming.name().replace("_", "").equalsIgnoreCase(value.replaceAll("[-_]", ""))) {
                return naming;
            }
        }
        refuse(environment, NAMING, value, "dialect or camel-case");
        return Naming.DIALECT;
    }

    private static boolean flag(ProcessingEnvironment environment, String name) {
        // An option that is given with no value maps to null.
        String value = environment.getOptions().getOrDefault(name, "false");
        if (value == null || value.equalsIgnoreCase("true")) {
            return true;
        }
        if (!value.equalsIgnoreCase("false")) {
            refuse(environment, name, value, "true or false");
        }
        return false;
    }

    private static void refuse(ProcessingEnvironment environment, String name, String value, String expected) {
        environment
                .getMessager()
                .printMessage(Diagnostic.Kind.ERROR, Mistake.BAD_OPTION.message(name, value, expected));
    }
}
