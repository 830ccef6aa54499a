package dev.filterable.processor.internal.compiler;

import dev.filterable.processor.internal.report.Mistake;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.Diagnostic;

/**
 * The processor's {@code -A} options.
 *
 * @param strict whether the notes about sensitive and masked members are errors
 * @param extendedTypes whether every type is read as if it had {@code @Filterable(extendedTypes = true)}
 */
public record Options(boolean strict, boolean extendedTypes) {
    private static final String STRICT = "filterable.strict";
    private static final String EXTENDED_TYPES = "filterable.extendedTypes";

    public static final Set<String> NAMES = Set.of(STRICT, EXTENDED_TYPES);

    /** Reads the options, and prints an error for each bad value. */
    static Options of(ProcessingEnvironment environment) {
        return new Options(flag(environment, STRICT), flag(environment, EXTENDED_TYPES));
    }

    private static boolean flag(ProcessingEnvironment environment, String name) {
        // An option that is given with no value maps to null.
        String value = environment.getOptions().getOrDefault(name, "false");
        if (value == null || value.equalsIgnoreCase("true")) {
            return true;
        }
        if (!value.equalsIgnoreCase("false")) {
            environment.getMessager().printMessage(Diagnostic.Kind.ERROR, Mistake.BAD_OPTION.message(name, value));
        }
        return false;
    }
}
