package dev.filterable.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The processor works beside others, whichever is listed first. */
class NeighboursTest {
    @TempDir
    Path folder;

    private Build withLombok(Tool tool) throws Exception {
        return new Build(tool, folder)
                .libraries(Jars.all("lombok", "jackson-annotations"))
                .projects("common", "lombok");
    }

    @ParameterizedTest
    @EnumSource(names = {"JAVAC", "JAVAC_25"})
    void lombokMayComeBeforeOrAfter(Tool tool) throws Exception {
        Build before = withLombok(tool).neighbours(Jars.all("lombok"), true).compile();
        Build after = withLombok(tool).neighbours(Jars.all("lombok"), false).compile();

        assertThat(after.run("Main")).isEqualTo(Build.expectedOf("lombok"));
        assertThat(after.generatedClasses()).isNotEmpty().isEqualTo(before.generatedClasses());
        assertThat(after.documents()).isEqualTo(before.documents());
        assertThat(after.documents().get("META-INF/filterable/openapi/awx/boats.Boat.json"))
                .contains("two-masts");
    }

    @Test
    void lombokMayBeTheAgentOfEcj() throws Exception {
        Build build = withLombok(Tool.ECJ)
                .jvmOptions("-javaagent:" + Jars.named("lombok") + "=ECJ")
                .compile();

        assertThat(build.run("Main")).isEqualTo(Build.expectedOf("lombok"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void hibernateMapStructAndAutoValueMayComeBeforeOrAfter(boolean first) throws Exception {
        Build build = new Build(Tool.JAVAC, folder)
                .libraries(Jars.all("jakarta.persistence-api", "jakarta.annotation-api", "hibernate-core"))
                .libraries(Jars.all("mapstruct", "auto-value-annotations"))
                .neighbours(Jars.all("mapstruct-processor", "auto-value"), first)
                .neighbours(Jars.ofHibernateProcessor(), first)
                .projects("common", "neighbours")
                .compile();

        assertThat(build.run("Main")).isEqualTo(Build.expectedOf("neighbours"));
    }

    @ParameterizedTest
    @CsvSource({"JAVAC, true", "JAVAC, false", "ECJ, false"})
    void typesMayComeFromAnotherProcessorInLaterRounds(Tool tool, boolean first) throws Exception {
        Build build = new Build(tool, folder)
                .neighbours(List.of(typeMaker()), first)
                .projects("common", "generated")
                .compile();

        assertThat(build.run("Main")).isEqualTo(Build.expectedOf("generated"));
    }

    @Test
    void oneCompileReportsTheMistakesOfTypesThatHadToWait() throws Exception {
        Build.Outcome outcome = new Build(Tool.JAVAC, folder)
                .libraries(Jars.all("lombok"))
                .neighbours(List.of(typeMaker(), Jars.named("lombok")), false)
                .source("Early.java", "@dev.filterable.Filterable record Early(String password) {}")
                .source("Late.java", "@dev.filterable.Filterable record Late(made.Maker maker, String apiKey) {}")
                .source("Boxed.java", "@dev.filterable.Filterable @lombok.Data class Boxed { private String token; }")
                .attempt();

        assertThat(outcome.output())
                .contains("Early.java:1: error: [FilterableCredential] Early.password")
                .contains("Late.java:1: error: [FilterableCredential] Late.apiKey")
                .contains("Boxed.java:1: error: [FilterableCredential] Boxed.token")
                .contains("3 errors");
    }

    @Test
    void aRelationHidesAMemberThatItsTargetInheritsFromAGeneratedClass() throws Exception {
        Build build = new Build(Tool.JAVAC, folder)
                .libraries(Jars.all("jackson-annotations"))
                .neighbours(List.of(typeMaker()), false)
                .source("Kite.java", "@dev.filterable.Filterable class Kite extends made.Base<Long> { int span; }")
                .source(
                        "Flyer.java",
                        """
                        @dev.filterable.Filterable
                        public record Flyer(@com.fasterxml.jackson.annotation.JsonIgnoreProperties("id") Kite kite) {
                            public static void main(String[] arguments) {
                                System.out.print(FlyerFilters.KITE.target());
                            }
                        }
                        """)
                .compile();

        assertThat(build.run("Flyer")).isEqualTo("Kite[span]");
    }

    private Path typeMaker() throws Exception {
        Path classes = Files.createTempDirectory(folder, "generator");
        String source = "src/test/resources/projects/generator/generator/TypeMaker.java";
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-d", classes.toString(), source);
        assertThat(status).isZero();
        Path services = Files.createDirectories(classes.resolve("META-INF/services"));
        Files.writeString(services.resolve("javax.annotation.processing.Processor"), "generator.TypeMaker\n");
        return classes;
    }
}
