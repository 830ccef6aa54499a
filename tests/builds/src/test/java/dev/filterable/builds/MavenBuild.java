package dev.filterable.builds;

import dev.filterable.Filterable;
import dev.filterable.processor.FilterableProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Builds a copy of a project with Maven. Its local repository shares every download with the usual one, but takes
 * Filterable from this checkout, so nothing has to be installed.
 */
final class MavenBuild {
    static final Path CACHE = Path.of(System.getProperty("maven.cache"));

    private static final Path CHECKOUT = Path.of("../..");
    private static final String VERSION = System.getProperty("filterable.version");

    private final Path folder;
    private final Path project;
    private final Path repository;
    private final List<Path> links = new ArrayList<>();

    MavenBuild(String projectName, Path folder) throws IOException {
        this.folder = folder;
        this.project = folder.resolve(projectName);
        this.repository = folder.resolve("repository");
        copy(Build.PROJECTS.resolve(projectName), project);
        install("filterable-parent", ".pom", CHECKOUT.resolve("pom.xml"));
        install("filterable-runtime", ".pom", CHECKOUT.resolve("runtime/core/pom.xml"));
        install("filterable-runtime", ".jar", Jars.homeOf(Filterable.class));
        install("filterable-processor", ".pom", CHECKOUT.resolve("processor/pom.xml"));
        install("filterable-processor", ".jar", Jars.homeOf(FilterableProcessor.class));
    }

    Path classes() {
        return project.resolve("target/classes");
    }

    Build.Outcome run(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                "--batch-mode",
                "--no-transfer-progress",
                "-Dmaven.repo.local=" + repository,
                "-Dfilterable.version=" + VERSION));
        String settings = System.getProperty("maven.settings", "");
        if (Files.isRegularFile(Path.of(settings))) {
            command.addAll(List.of("--settings", settings));
        }
        command.addAll(List.of(arguments));
        ProcessBuilder maven = new ProcessBuilder(command).directory(project.toFile());
        maven.environment().put("JAVA_HOME", System.getProperty("java.home"));
        maven.environment().putIfAbsent("MAVEN_OPTS", String.join(" ", Tool.QUICK_START));
        try {
            linkAllBut("dev", CACHE, repository);
            linkAllBut("filterable", CACHE.resolve("dev"), repository.resolve("dev"));
            return Build.execute(maven, folder);
        } finally {
            // Whatever cleans the folder up must not find a way into the usual repository.
            while (!links.isEmpty()) {
                Files.delete(links.remove(0));
            }
        }
    }

    private void install(String artifact, String extension, Path file) throws IOException {
        Path home = repository.resolve("dev/filterable").resolve(artifact).resolve(VERSION);
        Files.copy(file, Files.createDirectories(home).resolve(artifact + "-" + VERSION + extension));
    }

    private void linkAllBut(String name, Path from, Path to) throws IOException {
        if (!Files.isDirectory(from)) {
            return;
        }
        try (Stream<Path> entries = Files.list(from)) {
            for (Path entry : entries.filter(each -> !each.endsWith(name)).toList()) {
                links.add(Files.createSymbolicLink(to.resolve(entry.getFileName()), entry));
            }
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)));
            }
        }
    }
}
