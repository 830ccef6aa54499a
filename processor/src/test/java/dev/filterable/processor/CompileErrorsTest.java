package dev.filterable.processor;

import static com.google.testing.compile.Compiler.javac;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.filterable.processor.internal.report.Mistake;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** In the files under {@code mistakes/}, a comment gives the tag and a part of each error that its line must have. */
class CompileErrorsTest {
    static final List<String> FILES =
            List.of("Types", "Unresolved", "Members", "Settings", "Names", "Enums", "Converters", "Methods");

    private static final Pattern EXPECTATION = Pattern.compile("// (\\[Filterable\\w+]) (.*)");

    private record Report(long line, String tag, String text) {}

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
        List<Report> expected = expectedIn(file);
        List<Report> actual = reportedIn(file);

        assertThat(actual)
                .as("%s", actual)
                .map(error -> error.line() + " " + error.tag())
                .containsExactlyElementsOf(expected.stream()
                        .map(error -> error.line() + " " + error.tag())
                        .toList());
        for (int i = 0; i < expected.size(); i++) {
            assertThat(actual.get(i).text()).contains(expected.get(i).text());
        }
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

        assertThat(listed)
                .containsExactlyInAnyOrderElementsOf(Arrays.stream(Mistake.values())
                        .map(Mistake::tag)
                        .distinct()
                        .toList());
    }

    private static List<Report> expectedIn(String file) throws IOException {
        List<String> lines =
                source(file).getCharContent(true).toString().lines().toList();
        List<Report> errors = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Matcher comment = EXPECTATION.matcher(lines.get(i));
            if (comment.find()) {
                errors.add(new Report(i + 1L, comment.group(1), comment.group(2)));
            }
        }
        return errors;
    }

    private static List<Report> reportedIn(String file) {
        return all.errors().stream()
                .filter(error -> error.getCode().equals("compiler.err.proc.messager"))
                // An error with no source counts against every file.
                .filter(error ->
                        error.getSource() == null || error.getSource().getName().endsWith("/" + file + ".java"))
                .map(error -> {
                    String[] parts = error.getMessage(Locale.ROOT).split(" ", 2);
                    return new Report(error.getLineNumber(), parts[0], parts[1]);
                })
                .sorted(Comparator.comparingLong(Report::line))
                .toList();
    }
}
