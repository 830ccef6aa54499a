package dev.filterable.processor;

import static com.google.testing.compile.Compiler.javac;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.filterable.processor.internal.report.Mistake;
import dev.filterable.processor.internal.report.Note;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** In the files under {@code mistakes/}, a comment gives the tag and a part of each error that its line must have. */
class CompileErrorsTest {
    static final List<String> FILES = List.of(
            "Types", "Unresolved", "Members", "Settings", "Names", "Enums", "Converters", "Methods", "Dtos", "OptIns");

    private static Compilation all;

    @BeforeAll
    static void compileAllAtOnce() {
        all = javac().withProcessors(new FilterableProcessor())
                .withOptions("-Xmaxerrs", "1000")
                .compile(FILES.stream().map(CompileErrorsTest::source).toList());
    }

    private static JavaFileObject source(String name) {
        return JavaFileObjects.forResource("mistakes/" + name + ".java");
    }

    @ParameterizedTest
    @FieldSource("FILES")
    void eachMistakeIsReportedOnItsLineAndNothingElseIs(String file) throws IOException {
        Expectations.assertMet(source(file), all.errors());
    }

    @Test
    void aMistakeIsNotBuriedUnderErrorsAboutTheMissingClass() {
        Compilation compilation = javac().withProcessors(new FilterableProcessor())
                .compile(
                        JavaFileObjects.forSourceString(
                                "a.User", "package a; @dev.filterable.Filterable public record User(String token) {}"),
                        JavaFileObjects.forSourceString("b.Use", "package b; import a.UserFilters; class Use {}"));

        assertThat(compilation.errors()).singleElement().satisfies(error -> assertThat(error.getMessage(Locale.ROOT))
                .startsWith("[FilterableCredential]"));
    }

    @Test
    void theManualListsExactlyTheTagsThatExist() throws IOException {
        String manual = Files.readString(Path.of("../docs/compile-errors.md"));

        List<String> listed = Pattern.compile("(?m)^\\| `\\[(Filterable\\w+)]`")
                .matcher(manual)
                .results()
                .map(match -> match.group(1))
                .toList();

        Stream<String> tags = Stream.concat(
                Arrays.stream(Mistake.values()).map(Mistake::tag),
                Arrays.stream(Note.values()).map(Note::tag));
        assertThat(listed).containsExactlyInAnyOrderElementsOf(tags.distinct().toList());
    }
}
