package dev.filterable.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** DTOs of entities that know nothing of this library, and that have no getters for their fields. */
class DtosTest {
    @TempDir
    static Path folder;

    private static Path entities;
    private static Build withJavac;

    @BeforeAll
    static void compileWithJavac() throws Exception {
        entities = build(Tool.JAVAC)
                .projects("entities")
                .options("-proc:none")
                .compile()
                .jar();
        withJavac = build(Tool.JAVAC)
                .libraries(List.of(entities))
                .projects("dtos")
                .options("-Xdoclint:all,-missing")
                .compile();
    }

    private static Build build(Tool tool) throws Exception {
        return new Build(tool, folder).libraries(Jars.all("jackson-annotations", "jakarta.persistence-api"));
    }

    @Test
    void aDtoOffersWhatItShowsAndIsMadeFromItsAttributes() throws Exception {
        assertThat(withJavac.run("Main")).isEqualTo(Build.expectedOf("dtos"));
    }

    @Test
    void ecjGeneratesTheSameFromTheJar() throws Exception {
        Build withEcj =
                build(Tool.ECJ).libraries(List.of(entities)).projects("dtos").compile();

        assertThat(withEcj.generatedClasses()).isNotEmpty().isEqualTo(withJavac.generatedClasses());
        assertThat(withEcj.documents()).isNotEmpty().isEqualTo(withJavac.documents());
    }

    @Test
    void theEntitiesSourceGivesTheSameAsTheirJar() throws Exception {
        Build together = build(Tool.JAVAC).projects("entities", "dtos").compile();

        assertThat(together.generatedClasses()).isNotEmpty().isEqualTo(withJavac.generatedClasses());
    }

    @Test
    void theWrittenDocumentsAreThoseOfTheServerAndHaveTheNestedTypes() throws Exception {
        String written = withJavac.documents().entrySet().stream()
                .filter(document -> document.getKey().endsWith("OwnerDto.json"))
                .map(document -> document.getValue())
                .collect(Collectors.joining());

        assertThat(written)
                .isEqualTo(withJavac.run("Main", "AWX", "BLUECAT", "CONCRETE", "MANAGEIQ", "NAUTOBOT"))
                .contains("AwxAnimalInOwnerDto", "AwxPlaceInOwnerDto")
                .doesNotContain("email", "door");
    }

    @Test
    void lombokMayAddTheConstructorAfterThisProcessorHasRun() throws Exception {
        List<Path> lombok = Jars.all("lombok");
        Build build = build(Tool.JAVAC)
                .libraries(List.of(entities))
                .libraries(lombok)
                .neighbours(lombok, false)
                .source(
                        "Card.java",
                        """
                        @lombok.Value
                        @dev.filterable.Filterable(entity = clinic.Owner.class)
                        public class Card {
                            Long id;
                            String lastName;

                            public static void main(String[] arguments) {
                                System.out.print(CardFilters.schema().projection().create(java.util.List.of(1L, "Berg")));
                            }
                        }
                        """)
                .compile();

        assertThat(build.run("Card")).isEqualTo("Card(id=1, lastName=Berg)");
    }
}
