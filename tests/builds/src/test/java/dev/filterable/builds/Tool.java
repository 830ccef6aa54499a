package dev.filterable.builds;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A compiler, run as a process of its own, with every warning an error. */
enum Tool {
    /** The javac of the JDK that runs the tests: 17 in CI. */
    JAVAC,
    JAVAC_25,
    ECJ;

    static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    /** Returns the command that starts a JVM that can run this compiler's output. */
    List<String> java() throws IOException {
        List<String> command = new ArrayList<>(List.of(program("java")));
        command.addAll(QUICK_START);
        return command;
    }

    List<String> command(List<String> jvmOptions) throws IOException {
        if (this == ECJ) {
            List<String> command = java();
            command.addAll(jvmOptions);
            command.addAll(List.of("-jar", Jars.named("ecj").toString(), "-17", "-failOnWarning"));
            return command;
        }
        List<String> command = new ArrayList<>(List.of(program("javac")));
        Stream.concat(QUICK_START.stream(), jvmOptions.stream()).forEach(option -> command.add("-J" + option));
        // Any annotation that no processor claims warns under 'processing'.
        command.addAll(List.of("-Xlint:all,-processing", "-Werror"));
        return command;
    }

    private String program(String name) throws IOException {
        Path home = this == JAVAC_25 ? jdk25() : Path.of(System.getProperty("java.home"));
        return home.resolve("bin").resolve(name).toString();
    }

    private static Path jdk25() throws IOException {
        String chosen = System.getProperty("filterable.test.jdk25", System.getenv("JAVA_HOME_25_X64"));
        Path home = chosen == null ? installedJdk25() : Path.of(chosen);
        assumeTrue(home != null, "No JDK 25 in /usr/lib/jvm. Name one with -Dfilterable.test.jdk25=DIR.");
        return home;
    }

    private static Path installedJdk25() throws IOException {
        Path folder = Path.of("/usr/lib/jvm");
        if (!Files.isDirectory(folder)) {
            return null;
        }
        try (Stream<Path> homes = Files.list(folder)) {
            return homes.filter(home -> home.getFileName().toString().matches(".*-25\\b.*"))
                    .filter(home -> Files.exists(home.resolve("bin/javac")))
                    .sorted()
                    .findFirst()
                    .orElse(null);
        }
    }
}
