package dev.filterable.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One user's build: sources, a class path and a processor path, put through a real compiler and then run. */
final class Build {
    record Outcome(int status, String output) {}

    static final Path PROJECTS = Path.of("src/test/resources/projects");

    private final Tool tool;
    private final Path folder;
    private final List<Path> sources = new ArrayList<>();
    private final List<Path> libraries = new ArrayList<>(Jars.runtime());
    private final List<Path> processors = new ArrayList<>(Jars.processor());
    private final List<String> jvmOptions = new ArrayList<>();
    private final List<String> options = new ArrayList<>();
    private String libraryOption = "-cp";
    private String processorOption = "-processorpath";

    Build(Tool tool, Path parent) throws IOException {
        this.tool = tool;
        this.folder = Files.createTempDirectory(parent, tool.name());
        Files.createDirectories(classes());
        Files.createDirectories(generated());
    }

    static String expectedOf(String project) throws IOException {
        return Files.readString(PROJECTS.resolve(project).resolve("expected.txt"));
    }

    Path classes() {
        return folder.resolve("classes");
    }

    Path generated() {
        return folder.resolve("generated");
    }

    Build projects(String... names) throws IOException {
        for (String name : names) {
            sources.addAll(filesIn(PROJECTS.resolve(name), ".java"));
        }
        return this;
    }

    Build source(String fileName, String text) throws IOException {
        sources.add(Files.writeString(folder.resolve(fileName), text));
        return this;
    }

    Build sourcesInReverse() {
        Collections.reverse(sources);
        return this;
    }

    Build libraries(List<Path> jars) {
        libraries.addAll(jars);
        return this;
    }

    Build modular() {
        libraryOption = "--module-path";
        return this;
    }

    Build modularProcessor() {
        processorOption = "--processor-module-path";
        return this;
    }

    /** Lists other processors before or after ours. */
    Build neighbours(List<Path> jars, boolean first) {
        processors.addAll(first ? 0 : processors.size(), jars);
        return this;
    }

    Build jvmOptions(String... added) {
        Collections.addAll(jvmOptions, added);
        return this;
    }

    Build options(String... added) {
        Collections.addAll(options, added);
        return this;
    }

    Outcome attempt() throws IOException, InterruptedException {
        List<String> command = tool.command(jvmOptions);
        command.addAll(List.of("-encoding", "UTF-8", libraryOption, joined(libraries)));
        command.addAll(List.of(processorOption, joined(processors)));
        command.addAll(List.of("-d", classes().toString(), "-s", generated().toString()));
        command.addAll(options);
        sources.forEach(source -> command.add(source.toString()));
        return execute(command);
    }

    Build compile() throws IOException, InterruptedException {
        Outcome outcome = attempt();
        assertThat(outcome.status()).as(outcome.output()).isZero();
        return this;
    }

    Path jar() {
        Path jar = folder.resolve("library.jar");
        int status = ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "cf",
                        jar.toString(),
                        "-C",
                        classes().toString(),
                        ".");
        assertThat(status).isZero();
        return jar;
    }

    /** Runs the output with the user's libraries alone, and returns what it printed. */
    String run(String... mainClass) throws IOException, InterruptedException {
        List<String> command = tool.java();
        command.addAll(List.of("-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8"));
        command.addAll(List.of(libraryOption, classes() + File.pathSeparator + joined(libraries)));
        Collections.addAll(command, mainClass);
        Outcome outcome = execute(command);
        assertThat(outcome.status()).as(outcome.output()).isZero();
        return outcome.output();
    }

    /** Returns the text of each generated class by its path. */
    Map<String, String> generatedClasses() throws IOException {
        return texts(generated(), "Filters.java");
    }

    /** Returns the text of each OpenAPI document by its path. */
    Map<String, String> documents() throws IOException {
        return texts(classes(), ".json");
    }

    private static Map<String, String> texts(Path root, String suffix) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        for (Path file : filesIn(root, suffix)) {
            texts.put(root.relativize(file).toString().replace(File.separatorChar, '/'), Files.readString(file));
        }
        return texts;
    }

    private static List<Path> filesIn(Path root, String suffix) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(file -> file.toString().endsWith(suffix))
                    .sorted()
                    .toList();
        }
    }

    private static String joined(List<Path> paths) {
        return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    private Outcome execute(List<String> command) throws IOException, InterruptedException {
        return execute(new ProcessBuilder(command), folder);
    }

    /** Runs a process to its end, and keeps its output in a folder. */
    static Outcome execute(ProcessBuilder builder, Path folder) throws IOException, InterruptedException {
        Path log = folder.resolve("output.txt");
        builder.redirectErrorStream(true).redirectOutput(log.toFile());
        // The JVM announces these on its output.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("%s ends", builder.command())
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Outcome(process.exitValue(), Files.readString(log).replace("\r\n", "\n"));
    }
}
