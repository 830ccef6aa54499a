package dev.filterable.project;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's Java compiles, with the processor, and its links lead somewhere. */
class ManualTest {
    private static final Path ROOT = Path.of("../..");
    private static final Pattern JAVA_BLOCK = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\(([\\w./-]+)(#[\\w-]+)?\\)");

    /** These pages' blocks belong to the install check, the processor's tests, {@link CustomDialectTest} and tests/quarkus. */
    private static final Set<String> CHECKED_ELSEWHERE =
            Set.of("README.md", "generated-code.md", "custom-dialects.md", "jakarta-rest.md");

    private static final String IMPORTS =
            """
            import static dev.filterable.inventory.model.DeviceFilters.*;

            import com.sun.net.httpserver.HttpServer;
            import dev.filterable.*;
            import dev.filterable.annotation.*;
            import dev.filterable.inventory.model.*;
            import dev.filterable.jpa.*;
            import dev.filterable.rest.*;
            import dev.filterable.spring.*;
            import dev.filterable.spring.jpa.*;
            import dev.filterable.tck.*;
            import dev.filterable.tck.junit.*;
            import dev.filterable.web.*;
            import java.io.IOException;
            import java.net.InetSocketAddress;
            import java.net.URI;
            import java.net.http.*;
            import java.nio.charset.StandardCharsets;
            import java.nio.file.Path;
            import java.time.*;
            import java.util.*;
            import java.util.stream.Stream;
            import org.jspecify.annotations.NonNull;
            import org.junit.jupiter.api.*;
            import org.springframework.context.annotation.Bean;
            import org.springframework.web.bind.annotation.*;
            import reactor.core.publisher.Mono;
            import reactor.core.scheduler.Schedulers;
            import tools.jackson.databind.json.JsonMapper;
            """;

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(ROOT.resolve("README.md")), files)
                    .filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void everyJavaBlockCompiles(@TempDir Path output) throws IOException {
        List<JavaFileObject> sources = new ArrayList<>();
        for (Path page : pages()) {
            String file = page.getFileName().toString();
            String name = file.replaceAll("\\W", "_");
            for (var block : JAVA_BLOCK
                    .matcher(CHECKED_ELSEWHERE.contains(file) ? "" : Files.readString(page))
                    .results()
                    .toList()) {
                sources.add(asSource(name + sources.size(), block.group(1)));
            }
        }
        assertThat(sources).hasSizeGreaterThan(20);

        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        task(
                        sources,
                        diagnostics,
                        "-processor",
                        "dev.filterable.processor.FilterableProcessor",
                        "-d",
                        output.toString())
                .call();

        assertThat(diagnostics.getDiagnostics())
                .filteredOn(found -> found.getKind() == Diagnostic.Kind.ERROR)
                .isEmpty();
    }

    /** A block declares types of its own, or else is the members of a class if it parses as such, or else statements. */
    private static JavaFileObject asSource(String name, String block) throws IOException {
        String header = "package dev.filterable.project;\n" + IMPORTS;
        if (block.contains("@Filterable") && !block.contains("record Book(")) {
            return source(name, header + block);
        }
        JavaFileObject members = source(name, header + "class " + name + " extends Surroundings {\n" + block + "}");
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        // With processors, javac would hold back the syntax errors until they had run.
        task(List.of(members), diagnostics, "-proc:none").parse();
        return diagnostics.getDiagnostics().isEmpty()
                ? members
                : source(
                        name,
                        header + "class " + name + " extends Surroundings { void run() throws Exception {\n" + block
                                + "}}");
    }

    private static JavacTask task(
            List<JavaFileObject> sources, DiagnosticCollector<JavaFileObject> diagnostics, String... options) {
        return (JavacTask)
                ToolProvider.getSystemJavaCompiler().getTask(null, null, diagnostics, List.of(options), null, sources);
    }

    private static JavaFileObject source(String name, String text) {
        return new SimpleJavaFileObject(URI.create("manual:///" + name + ".java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        List<Path> targets = new ArrayList<>();
        for (Path page : pages()) {
            LOCAL_LINK
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(link -> targets.add(page.resolveSibling(link.group(1))));
        }
        assertThat(targets).isNotEmpty().filteredOn(Files::notExists).isEmpty();
    }
}
