package dev.filterable.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The members that need an opt-in compile with no warning, and work where Hibernate is absent. */
class OlderModelsTest {
    @TempDir
    static Path folder;

    private static Path library;
    private static Build withJavac;

    @BeforeAll
    static void compileWithJavac() throws Exception {
        library = withAnnotations(Tool.JAVAC)
                .projects("older-library")
                .options("-proc:none")
                .compile()
                .jar();
        withJavac = older(Tool.JAVAC).options("-Xdoclint:all,-missing").compile();
    }

    private static Build withAnnotations(Tool tool) throws Exception {
        return new Build(tool, folder).libraries(Jars.all("jackson-annotations", "jakarta.persistence-api"));
    }

    private static Build older(Tool tool) throws Exception {
        return withAnnotations(tool).libraries(List.of(library)).projects("common", "older");
    }

    @Test
    void justWhatOptedInIsExposed() throws Exception {
        assertThat(withJavac.run("Main")).isEqualTo(Build.expectedOf("older"));
    }

    @Test
    void ecjGeneratesTheSameFiles() throws Exception {
        Build withEcj = older(Tool.ECJ).compile();

        assertThat(withEcj.run("Main")).isEqualTo(Build.expectedOf("older"));
        assertThat(withEcj.generatedClasses()).isEqualTo(withJavac.generatedClasses());
        assertThat(withEcj.documents()).isEqualTo(withJavac.documents());
    }

    @Test
    void theDocumentsAreThoseThatTheServerMakes() throws Exception {
        assertThat(String.join("", withJavac.documents().values()))
                .contains("\"office\"", "LoanDaysEntry", "value_amount")
                .isEqualTo(withJavac.run("Main", "AWX", "BLUECAT", "CONCRETE", "MANAGEIQ", "NAUTOBOT"));
    }

    /** The module {@code base} opens one of its packages, and keeps the other closed. */
    @Test
    void aFieldInAnotherModuleIsReadOnlyIfItsPackageIsOpen() throws Exception {
        Jars.assumePackaged();
        Build build = new Build(Tool.JAVAC, folder)
                .libraries(Jars.all("jakarta.persistence-api"))
                .modular()
                .options("--module-source-path", "src/test/resources/projects/older-modules")
                .projects("older-modules");

        assertThat(build.attempt().output())
                .containsPattern("\\[FilterableLeftOut] Account(?s).*does not open their package.*- sealedBy\\n");
        assertThat(build.run("-m", "bank/bank.Account")).isEqualTo("id=1 balance=20 ");
    }
}
