package dev.filterable.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each compiler takes each kind of type with no warning, and the output runs. */
class CompilersTest {
    @TempDir
    static Path folder;

    private static Build shapes;
    private static Build library;

    @BeforeAll
    static void compileWithJavac() throws Exception {
        shapes = shapes(Tool.JAVAC).options("-Xdoclint:all,-missing").compile();
        library = withAnnotations(Tool.JAVAC).projects("library").compile();
    }

    private static Build withAnnotations(Tool tool) throws Exception {
        return new Build(tool, folder).libraries(Jars.all("jackson-annotations", "jakarta.persistence-api"));
    }

    private static Build shapes(Tool tool) throws Exception {
        return withAnnotations(tool).projects("common", "shapes");
    }

    @Test
    void everyShapeOfTypeAndEveryAwkwardNameWorks() throws Exception {
        assertThat(shapes.run("Main")).isEqualTo(Build.expectedOf("shapes"));
    }

    @ParameterizedTest
    @EnumSource(names = {"JAVAC_25", "ECJ"})
    void otherCompilersGenerateTheSameFiles(Tool tool) throws Exception {
        Build other = shapes(tool).compile();

        assertThat(other.run("Main")).isEqualTo(Build.expectedOf("shapes"));
        assertThat(other.generatedClasses()).isNotEmpty().isEqualTo(shapes.generatedClasses());
        Map<String, String> expected = shapes.documents();
        if (tool == Tool.ECJ) {
            // Only javac shows the syntax from which the choices of a @JsonValue enum are worked out.
            expected.keySet().removeIf(path -> path.endsWith("Ticket.json"));
        }
        assertThat(other.documents()).hasSameSizeAs(shapes.documents()).containsAllEntriesOf(expected);
    }

    @Test
    void theOutputDependsOnNeitherTheMachineNorTheOrderOfTheFiles() throws Exception {
        Build again = shapes(Tool.JAVAC)
                .sourcesInReverse()
                .jvmOptions("-Duser.language=tr", "-Duser.country=TR", "-Duser.timezone=Asia/Tokyo")
                .jvmOptions("-Dfile.encoding=ISO-8859-1", "-Dline.separator=\r\n")
                .compile();

        assertThat(again.generatedClasses()).isNotEmpty().isEqualTo(shapes.generatedClasses());
        assertThat(again.documents()).isNotEmpty().isEqualTo(shapes.documents());
    }

    @ParameterizedTest
    @EnumSource
    void aBaseClassAndARelatedTypeMayComeFromAnotherJar(Tool tool) throws Exception {
        Build application = withAnnotations(tool)
                .libraries(List.of(library.jar()))
                .projects("common", "application")
                .compile();

        // ECJ lists the members of a compiled class alphabetically.
        assertThat(application.run("Main").lines())
                .containsExactlyInAnyOrderElementsOf(
                        Build.expectedOf("application").lines().toList());
    }

    @Test
    void theDocumentsKnowAsMuchOfARelatedTypeInAnotherJarAsTheServerDoes() throws Exception {
        Build application = withAnnotations(Tool.JAVAC)
                .libraries(List.of(library.jar()))
                .projects("application/application")
                .source(
                        "Print.java",
                        """
                        import dev.filterable.*;

                        public class Print {
                            public static void main(String[] arguments) {
                                for (String name : arguments) {
                                    var schema = application.ReportFilters.schema();
                                    System.out.print(dev.filterable.rest.OpenApi.document(schema, Dialect.valueOf(name)));
                                }
                            }
                        }
                        """)
                .compile();

        assertThat(String.join("", application.documents().values()))
                .isEqualTo(application.run("Print", "AWX", "BLUECAT", "CONCRETE", "MANAGEIQ", "NAUTOBOT"));
    }

    @Test
    void aRelatedTypeWhoseJarLacksItsFiltersIsNamed() throws Exception {
        Build unprocessed = withAnnotations(Tool.JAVAC).projects("library").options("-proc:none");

        Build.Outcome outcome = withAnnotations(Tool.JAVAC)
                .libraries(List.of(unprocessed.compile().jar()))
                .projects("application/application")
                .attempt();

        assertThat(outcome.output())
                .contains("Report.java:9: error: [FilterableMissingFilters] Report.team leads to Team");
    }

    /** ECJ's command line puts whatever any processor generates outside the module. */
    @ParameterizedTest
    @EnumSource(names = {"JAVAC", "JAVAC_25"})
    void aNamedModuleNeedsNothingButTheRuntime(Tool tool) throws Exception {
        Jars.assumePackaged();

        Build build = new Build(tool, folder).modular().projects("modular").compile();

        assertThat(build.run("-m", "shelf/shelf.Main"))
                .isEqualTo("module shelf: [Book[id=1, title=Dune, pageCount=412]]\n");
    }

    @Test
    void theProcessorMayRunAsAModule() throws Exception {
        Jars.assumePackaged();

        Build build =
                shapes(Tool.JAVAC).modularProcessor().options("-proc:only").compile();

        assertThat(build.generatedClasses()).isEqualTo(shapes.generatedClasses());
        assertThat(build.documents()).isEqualTo(shapes.documents());
    }

    @Test
    void severalModulesMayBeCompiledAtOnce() throws Exception {
        Jars.assumePackaged();

        Build build = new Build(Tool.JAVAC, folder)
                .modular()
                .options("--module-source-path", "shelf=src/test/resources/projects/modular")
                .projects("modular")
                .compile();

        assertThat(build.documents()).containsKey("shelf/META-INF/filterable/openapi/awx/shelf.Book.json");
    }

    @ParameterizedTest
    @EnumSource(names = {"JAVAC_25", "ECJ"})
    void otherCompilersPointAtTheSameMistakes(Tool tool) throws Exception {
        Build.Outcome outcome = new Build(tool, folder)
                .source(
                        "User.java",
                        """
                        import dev.filterable.*;
                        import dev.filterable.annotation.*;

                        @Filterable
                        class User {
                            String password;
                            @FilterField(lookups = Lookup.ICONTAINS) boolean active;
                        }
                        """)
                .attempt();

        assertThat(outcome.output())
                .containsPattern("(?s)User.java(:6:| \\(at line 6\\))[^\\[]*\\[FilterableCredential]")
                .containsPattern("(?s)User.java(:7:| \\(at line 7\\))[^\\[]*\\[FilterableImpossibleLookup]");
    }

    @ParameterizedTest
    @EnumSource(names = {"JAVAC", "ECJ"})
    void fiveHundredFieldsWithLongSettingsFitInAClass(Tool tool) throws Exception {
        String settings = "EXACT, IEXACT, IN, ISNULL, CONTAINS, ICONTAINS, STARTSWITH, ISTARTSWITH, ENDSWITH,"
                + " IENDSWITH, REGEX, IREGEX, GT, GTE, LT";
        String fields = IntStream.range(0, 500)
                .mapToObj(i -> "/** Number %1$d. */ @FilterField(aliases = \"a%1$d\", lookups = {%2$s}) String f%1$d;"
                        .formatted(i, settings))
                .collect(Collectors.joining("\n"));

        Build build = new Build(tool, folder)
                .source(
                        "Wide.java",
                        """
                        import static dev.filterable.Lookup.*;
                        import dev.filterable.*;
                        import dev.filterable.annotation.FilterField;

                        @Filterable
                        public class Wide {
                            %s

                            public static void main(String[] arguments) {
                                Wide row = new Wide();
                                row.f499 = "last";
                                var query = WideFilters.parse(Dialect.AWX, "a499__endswith=st&f0__isnull=true");
                                System.out.print(WideFilters.schema().fields().size() + " fields, ");
                                System.out.print(InMemory.list(query, java.util.List.of(row)).total() + " row");
                            }
                        }
                        """
                                .formatted(fields))
                .compile();

        assertThat(build.run("Wide")).isEqualTo("500 fields, 1 row");
    }
}
