package dev.filterable.tck.internal.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Turns off HotSpot's optimizing compiler, which a jar's manifest cannot do. A run ends before that compiler pays off,
 * and meanwhile it takes half of the kit's processor time from a server on the same machine.
 */
final class ShortLivedJvm {
    private ShortLivedJvm() {}

    static void skipOptimizingCompiler() {
        try {
            Path directives = Files.createTempFile("filterable-tck", ".json");
            try {
                Files.writeString(directives, "[{match: \"*.*\", c2: {Exclude: true}}]");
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
