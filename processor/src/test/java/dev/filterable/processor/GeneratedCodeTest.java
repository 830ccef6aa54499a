package dev.filterable.processor;

import static com.google.testing.compile.Compiler.javac;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class GeneratedCodeTest {
    @Test
    void theManualShowsWhatIsGenerated() throws IOException {
        List<String> listings = Pattern.compile("(?s)```java\n(package .*?)```")
                .matcher(Files.readString(Path.of("../docs/generated-code.md")))
                .results()
                .map(match -> match.group(1))
                .toList();

        Compilation compilation = javac().withProcessors(new FilterableProcessor())
                .compile(JavaFileObjects.forSourceString("library.Book", listings.get(0)));

        assertThat(compilation.generatedSourceFiles()).hasSize(1);
        assertThat(compilation.generatedSourceFiles().get(0).getCharContent(false))
                .hasToString(listings.get(1));
    }
}
