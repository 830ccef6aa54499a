package dev.filterable.quarkus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java of the Jakarta REST page compiles. It is checked here because it needs Quarkus's classes. */
class ManualTest {
    private static final Pattern JAVA_BLOCK = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
    private static final Pattern PUBLIC_TYPE = Pattern.compile("^public (?:class|record) (\\w+)", Pattern.MULTILINE);

    private static final String HEADER =
            """
            package manual;
            import dev.filterable.*;
            import dev.filterable.jakarta.*;
            import dev.filterable.jakarta.openapi.*;
            import dev.filterable.jpa.*;
            import dev.filterable.rest.*;
            import io.quarkus.hibernate.orm.panache.*;
            import jakarta.enterprise.context.*;
            import jakarta.enterprise.inject.Instance;
            import jakarta.inject.Inject;
            import jakarta.inject.Singleton;
            import jakarta.persistence.Entity;
            import jakarta.persistence.EntityManager;
            import jakarta.persistence.EntityManagerFactory;
            import jakarta.ws.rs.*;
            import jakarta.ws.rs.container.*;
            import jakarta.ws.rs.ext.*;
            import java.util.*;
            import org.jboss.resteasy.reactive.server.*;
            """;

    @Test
    void everyJavaBlockCompiles(@TempDir Path folder) throws IOException {
        List<String> blocks = JAVA_BLOCK
                .matcher(Files.readString(Path.of("../../docs/jakarta-rest.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
        assertThat(blocks).hasSizeGreaterThan(5);
        Path[] sources = new Path[blocks.size()];
        for (int i = 0; i < sources.length; i++) {
            sources[i] = write(blocks.get(i), "Block" + i, folder);
        }

        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        List<String> options =
                List.of("-processor", "dev.filterable.processor.FilterableProcessor", "-d", folder.toString());
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
            compiler.getTask(null, files, diagnostics, options, null, files.getJavaFileObjects(sources))
                    .call();
        }
        assertThat(diagnostics.getDiagnostics())
                .filteredOn(found -> found.getKind() == Diagnostic.Kind.ERROR)
                .isEmpty();
    }

    /** A block is a public type, or else holds members of the page's first resource. */
    private static Path write(String block, String fallbackName, Path folder) throws IOException {
        String declared = PUBLIC_TYPE
                .matcher(block)
                .results()
                .map(type -> type.group(1))
                .findFirst()
                .orElse(null);
        String source = declared != null ? block : "class " + fallbackName + " extends BookResource {\n" + block + "}";
        return Files.writeString(
                folder.resolve((declared != null ? declared : fallbackName) + ".java"), HEADER + source);
    }
}
