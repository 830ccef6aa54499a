package dev.filterable.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles each Java block of the manual's pages as the members of a class. */
class ManualTest {
    private static final Pattern JAVA_BLOCK = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
    private static final String HEADER =
            """
            package dev.filterable.spring;

            import dev.filterable.*;
            import dev.filterable.rest.*;
            import java.net.URI;
            import java.util.List;
            import org.springframework.context.annotation.Bean;
            import org.springframework.web.bind.annotation.*;
            """;

    @ParameterizedTest
    @ValueSource(strings = {"spring.md", "getting-started.md"})
    void theExamplesCompile(String page, @TempDir Path folder) throws IOException {
        List<String> blocks = JAVA_BLOCK
                .matcher(Files.readString(Path.of("../../docs", page)))
                .results()
                .map(block -> block.group(1))
                .toList();
        assertThat(blocks).isNotEmpty();
        StringBuilder source = new StringBuilder(HEADER);
        for (int i = 0; i < blocks.size(); i++) {
            source.append("class Example%d { List<Book> books;%n%s}%n".formatted(i, blocks.get(i)));
        }
        Path file = Files.writeString(folder.resolve("Examples.java"), source);

        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, errors, "-proc:none", "-cp", System.getProperty("java.class.path"), file.toString());
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    }
}
