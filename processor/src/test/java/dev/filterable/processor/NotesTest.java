package dev.filterable.processor;

import static com.google.testing.compile.Compiler.javac;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In the files under {@code notes/}, a comment gives the tag and a part of each note that its line must have. */
class NotesTest {
    private static final List<JavaFileObject> SOURCES =
            List.of(source("Sensitive"), source("Getters"), source("Jackson"), source("Dtos"));

    private static JavaFileObject source(String name) {
        return JavaFileObjects.forResource("notes/" + name + ".java");
    }

    private static Compilation compile(String option) {
        return javac().withProcessors(new FilterableProcessor())
                .withOptions("-Xlint:all,-processing,-classfile,-path", "-Werror", "-Xmaxerrs", "1000", option)
                .compile(SOURCES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-g", "-Afilterable.strict=false"})
    void notesDoNotFailABuildThatForbidsWarnings(String option) throws IOException {
        Compilation compilation = compile(option);

        assertThat(compilation.errors()).isEmpty();
        assertThat(compilation.status()).isEqualTo(Compilation.Status.SUCCESS);
        for (JavaFileObject source : SOURCES) {
            Expectations.assertMet(source, compilation.notes());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-Afilterable.strict=true", "-Afilterable.strict"})
    void theStrictOptionMakesThemErrors(String option) throws IOException {
        Compilation compilation = compile(option);

        assertThat(compilation.warnings()).isEmpty();
        assertThat(compilation.notes()).isEmpty();
        for (JavaFileObject source : SOURCES) {
            Expectations.assertMet(source, compilation.errors());
        }
    }

    @Test
    void aMistypedOptionIsAnError() {
        assertThat(compile("-Afilterable.strict=yes").errors())
                .map(error -> error.getMessage(Locale.ROOT))
                .contains(
                        "[FilterableOption] The option -Afilterable.strict has the value 'yes'. Set it to true or false.");
    }
}
