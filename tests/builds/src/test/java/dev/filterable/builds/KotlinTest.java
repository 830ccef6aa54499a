package dev.filterable.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds a Kotlin project through kapt, as the manual sets it up, and runs it. */
class KotlinTest {
    private static final String KOTLIN = System.getProperty("kotlin.version");

    @TempDir
    static Path folder;

    private static MavenBuild build;
    private static String log;

    @BeforeAll
    static void build() throws IOException, InterruptedException {
        Jars.assumePackaged();
        build = new MavenBuild("kotlin", folder);
        Build.Outcome outcome = build.run("-Dkotlin.version=" + KOTLIN, "compile");
        assertThat(outcome.status()).as(outcome.output()).isZero();
        log = outcome.output();
    }

    @Test
    void theProgramFiltersItsRows() throws IOException, InterruptedException {
        Path standardLibrary = MavenBuild.CACHE.resolve(
                "org/jetbrains/kotlin/kotlin-stdlib/%1$s/kotlin-stdlib-%1$s.jar".formatted(KOTLIN));

        String printed = new Build(Tool.JAVAC, folder)
                .libraries(List.of(build.classes(), standardLibrary))
                .run("desk.MainKt");

        assertThat(printed).isEqualTo(Build.expectedOf("kotlin"));
    }

    @Test
    void theDocumentsHaveKdocAndFollowTheNamingOption() throws IOException {
        assertThat(Files.readString(build.classes().resolve("META-INF/filterable/openapi/awx/desk.Ticket.json")))
                .contains("What the caller needs.", "Tickets that have been open for at least this many weeks.")
                .contains("\"openDays__gte\"")
                .doesNotContain("open_days");
    }

    @Test
    void theManualShowsThePluginsThatWereBuiltWith() throws IOException {
        String manual = Files.readString(Path.of("../../docs/kotlin.md"));
        int start = manual.indexOf("<plugin>");
        List<String> shown = manual.substring(start, manual.indexOf("```", start))
                .lines()
                .map(String::strip)
                .toList();

        assertThat(Files.readAllLines(Build.PROJECTS.resolve("kotlin/pom.xml")))
                .map(line -> line.strip().replace("${filterable.version}", System.getProperty("filterable.version")))
                .containsSubsequence(shown);
    }

    @Test
    void internalPropertiesAndValueClassesThatAreLeftOutAreListed() {
        assertThat(log)
                .containsSubsequence("[FilterableLeftOut] Ticket", "- cost is internal", "value class", "- reporter");
    }

    @Test
    void notesArePrintedButNoStubIsTakenForAMaskingGetter() {
        assertThat(log).contains("[FilterableSensitive] Queue.iban").doesNotContain("[FilterableMasked]");
    }
}
