package dev.filterable.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.filterable.contract.TinyDialect;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.SpringApplicationAotProcessor;
import org.springframework.context.annotation.Import;

/** Applications that need a JVM of their own: one processed ahead of time, and one with no optional library. */
class SeparateJvmTest {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    @TempDir
    Path work;

    @Import({Server.Application.class, Shop.AllDialects.class})
    static class Bare {
        public static void main(String[] arguments) {
            try (Server server = Server.start(Bare.class)) {
                System.out.println(server.get("/awx/books?id=1").body());
                System.out.println(server.send("OPTIONS", "/manageiq/books").body());
            }
        }
    }

    @Test
    void anApplicationStartsFromWhatSpringAotGenerates() throws Exception {
        Path sources = work.resolve("sources");
        Path resources = work.resolve("resources");
        Path classes = work.resolve("classes");
        java(
                CLASS_PATH,
                SpringApplicationAotProcessor.class.getName(),
                AotApplication.class.getName(),
                sources.toString(),
                resources.toString(),
                classes.toString(),
                "example",
                "full");
        String classPath = String.join(File.pathSeparator, classes.toString(), resources.toString(), CLASS_PATH);
        List<String> javac = new ArrayList<>(
                List.of("-proc:none", "-nowarn", "-parameters", "-cp", classPath, "-d", classes.toString()));
        filesIn(sources).forEach(source -> javac.add(source.toString()));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac.toArray(String[]::new)))
                .isZero();

        assertThat(java(classPath, "-Dspring.aot.enabled=true", AotApplication.class.getName()))
                .contains(
                        "generated true",
                        "refused 403",
                        "allowed [1]",
                        "viewed 400 {\"data\":{\"count\":1,",
                        "from a bean [2]",
                        "group true false")
                .doesNotContain("salary");

        assertThat(hintFor(Vault_DeedFilters.class.getName(), resources)).contains("\"schema\"");
        assertThat(hintFor(Staff_EmployeeFilters.class.getName(), resources)).contains("\"schema\"");
        assertThat(hintFor(AotApplication_SealFilters.class.getName(), resources))
                .contains("\"schema\"");
        assertThat(hintFor(TinyDialect.class.getName(), resources)).contains("\"allPublicConstructors\":true");
        assertThat(hintFor(Staff.Team.class.getName(), resources)).contains("\"budget\"");
        assertThat(hintFor("dev.filterable.jpa.internal.sql.H2Functions", resources))
                .contains("\"allPublicMethods\":true");
    }

    @Test
    void noOptionalLibraryIsNeeded() throws Exception {
        String classPath = Arrays.stream(CLASS_PATH.split(File.pathSeparator))
                .filter(
                        entry -> !Path.of(entry)
                                .getFileName()
                                .toString()
                                .matches(
                                        ".*(jackson|gson|security|springdoc|swagger|jpa|hibernate|jdbc|aspect|spring-data|boot-data|valid).*"))
                .collect(Collectors.joining(File.pathSeparator));
        assertThat(java(classPath, Bare.class.getName())).contains("\"title\":\"Dune\"", "\"attributes\":[");
    }

    /** Spring 6 and Spring 7 write their hints in different files and forms. */
    private static String hintFor(String className, Path resources) throws IOException {
        for (Path file : filesIn(resources)) {
            if (file.endsWith("reflect-config.json") || file.endsWith("reachability-metadata.json")) {
                JsonNode hints = new ObjectMapper().readTree(file.toFile());
                for (JsonNode hint : hints.isArray() ? hints : hints.path("reflection")) {
                    if (hint.path(hints.isArray() ? "name" : "type").asText().equals(className)) {
                        return hint.toString();
                    }
                }
            }
        }
        throw new AssertionError("There is no hint for " + className);
    }

    private static List<Path> filesIn(Path directory) throws IOException {
        try (Stream<Path> files = Files.walk(directory)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    private String java(String classPath, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                classPath));
        command.addAll(List.of(arguments));
        Path output = Files.createTempFile(work, "java", ".log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("%s ends", arguments[0])
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        String text = Files.readString(output);
        assertThat(process.exitValue()).as(text).isZero();
        return text;
    }
}
