package dev.filterable.builds;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.filterable.Filterable;
import dev.filterable.processor.FilterableProcessor;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds libraries on the tests' own class path, to hand each build only those that its user would have. */
final class Jars {
    private Jars() {}

    static List<Path> runtime() {
        return List.of(homeOf(Filterable.class), named("jspecify"), named("re2j"), named("ipaddress"));
    }

    /** Returns the packaged processor, or under plain {@code mvn test} its classes with JavaPoet beside them. */
    static List<Path> processor() {
        List<Path> path = new ArrayList<>(List.of(homeOf(FilterableProcessor.class)));
        if (!isPackaged()) {
            path.add(named("javapoet"));
        }
        path.addAll(runtime());
        return path;
    }

    static void assumePackaged() {
        assumeTrue(isPackaged(), "The jars are not built yet: run 'mvn verify'.");
    }

    private static boolean isPackaged() {
        return homeOf(FilterableProcessor.class).toString().endsWith(".jar");
    }

    static List<Path> ofHibernateProcessor() {
        return all(
                "hibernate-processor",
                "hibernate-core",
                "hibernate-models",
                "jakarta.persistence-api",
                "jakarta.transaction-api",
                "jakarta.xml.bind-api",
                "jboss-logging",
                "antlr4-runtime",
                "byte-buddy");
    }

    static List<Path> all(String... artifacts) {
        return Arrays.stream(artifacts).map(Jars::named).toList();
    }

    static Path named(String artifact) {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(jar -> jar.getFileName().toString().matches("\\Q" + artifact + "\\E-\\d.*\\.jar"))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(artifact + " is not among the test dependencies."));
    }

    static Path homeOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
