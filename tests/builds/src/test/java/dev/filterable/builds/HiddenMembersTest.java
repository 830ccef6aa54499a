package dev.filterable.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Notes and hidden members under each compiler, with every warning an error, and with types from another jar. */
class HiddenMembersTest {
    @TempDir
    static Path folder;

    private static Path library;

    @BeforeAll
    static void compileTheLibrary() throws Exception {
        library = new Build(Tool.JAVAC, folder)
                .libraries(Jars.all("jackson-annotations"))
                .source(
                        "Person.java",
                        """
                        package people;

                        import dev.filterable.annotation.*;

                        public class Person {
                            @FilterSecret private String onField;
                            private String onGetter;
                            @FilterIgnore private String unreadable;
                            @FilterIgnore public String visible;

                            public String getOnField() { return onField; }
                            @FilterSecret public String getOnGetter() { return onGetter; }
                            String describe() { return unreadable; }
                        }
                        """)
                .source(
                        "Manager.java",
                        """
                        package people;

                        @dev.filterable.Filterable
                        public class Manager {
                            public String name;
                            @com.fasterxml.jackson.annotation.JsonProperty("extra_pay") private int bonus;

                            public int getBonus() { return bonus; }
                        }
                        """)
                .compile()
                .jar();
    }

    private static Build withLibrary(Tool tool) throws Exception {
        return new Build(tool, folder)
                .libraries(Jars.all("jackson-annotations"))
                .libraries(List.of(library));
    }

    @ParameterizedTest
    @EnumSource
    void aSensitiveMemberIsANoteUnlessTheBuildIsStrict(Tool tool) throws Exception {
        Build build =
                new Build(tool, folder).source("Payee.java", "@dev.filterable.Filterable class Payee { String iban; }");
        Build.Outcome lenient = build.attempt();
        Build.Outcome strict = new Build(tool, folder)
                .source("Payee.java", "@dev.filterable.Filterable class Payee { String iban; }")
                .options("-Afilterable.strict=true")
                .attempt();

        assertThat(lenient.output()).contains("[FilterableSensitive] Payee.iban");
        assertThat(lenient.status()).as(lenient.output()).isZero();
        assertThat(build.documents()).hasSize(5);
        assertThat(strict.output()).contains("[FilterableSensitive] Payee.iban");
        assertThat(strict.status()).isNotZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void lomboksGettersMaskNothing(boolean lombokFirst) throws Exception {
        Build.Outcome outcome = new Build(Tool.JAVAC, folder)
                .libraries(Jars.all("lombok"))
                .neighbours(Jars.all("lombok"), lombokFirst)
                .source(
                        "Caller.java",
                        """
                        @dev.filterable.Filterable @lombok.Data class Caller {
                            private String name;
                            private String phone;

                            public String getPhone() { return "***"; }
                        }
                        """)
                .attempt();

        assertThat(outcome.output()).containsOnlyOnce("[Filterable").contains("[FilterableMasked] Caller.phone");
        assertThat(outcome.status()).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void anAnnotationThatGradleWouldOverlookIsANoteEvenInAStrictBuild(Tool tool) throws Exception {
        Build.Outcome outcome = withLibrary(tool)
                .source("User.java", "@dev.filterable.Filterable class User extends people.Person { long id; }")
                .options("-Afilterable.strict=true")
                .attempt();

        assertThat(outcome.output())
                .containsOnlyOnce("[Filterable")
                .contains("[FilterablePrivateAnnotation] User.onField is hidden only by @FilterSecret", "getOnField()");
        assertThat(outcome.status()).as(outcome.output()).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void aRelationHidesMembersOfATypeFromAnotherJar(Tool tool) throws Exception {
        Build build = withLibrary(tool)
                .source(
                        "Office.java",
                        """
                        @dev.filterable.Filterable
                        public class Office {
                            @com.fasterxml.jackson.annotation.JsonIgnoreProperties("extra_pay")
                            people.Manager head;

                            public static void main(String[] arguments) {
                                System.out.print(OfficeFilters.HEAD.target());
                            }
                        }
                        """)
                .compile();

        assertThat(build.run("Office")).isEqualTo("Manager[name]");
    }
}
