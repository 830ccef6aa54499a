package dev.filterable.tck.internal.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Limits HotSpot's optimizing compiler to the code that scans responses, which a jar's manifest cannot do. For other
 * code a run ends before that compiler pays off, and meanwhile it takes processor time from a server on the same machine.
 */
final class ShortLivedJvm {
    private static final String DIRECTIVES =
            """
            [{match: ["com/fasterxml/jackson/core/*.*", "*/PageText.*", "java/lang/String*.*"], c2: {Exclude: false}},
             {match: "*.*", c2: {Exclude: true}}]
            """;

    private ShortLivedJvm() {}

    static void limitOptimizingCompiler() {
        try {
            Path directives = Files.createTempFile("filterable-tck", ".json");
            try {
                Files.writeString(directives, DIRECTIVES);
                ManagementFactory.getPlatformMBeanServer()
                        .invoke(
                                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                                "compilerDirectivesAdd",
                                new Object[] {new String[] {directives.toString()}},
                                new String[] {String[].class.getName()});

            } finally {
                Files.delete(directives);
            }
        } catch (IOException | JMException | RuntimeException | LinkageError unsupported) {
            // On another JVM the kit is merely slower.
        }
    }
}
