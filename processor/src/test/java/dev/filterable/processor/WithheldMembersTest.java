package dev.filterable.processor;

import static com.google.testing.compile.Compiler.javac;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A JSON library writes a whole DTO, so a member that is marked as hidden must not be filled with its stored value. */
class WithheldMembersTest {
    private static Compilation compile(String members) {
        return javac().withProcessors(new FilterableProcessor())
                .compile(JavaFileObjects.forSourceString(
                        "Dto",
                        """
                        import dev.filterable.annotation.*;
                        import jakarta.persistence.*;
                        import java.util.List;

                        @Entity
                        class Login {
                            @Id Long id;
                            String password;
                            int pin;
                            byte[] photo;
                            @ElementCollection List<String> codes;
                            @ManyToOne Login boss;
                        }

                        record Boss(String password) {}

                        record Chief(Long id) {}

                        @dev.filterable.Filterable(entity = Login.class)
                        record Dto(Long id, %s) {}
                        """
                                .formatted(members)));
    }

    private static String generated(Compilation compilation) throws IOException {
        return compilation
                .generatedSourceFile("DtoFilters")
                .orElseThrow()
                .getCharContent(true)
                .toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"String password", "int pin", "List<String> codes", "Chief boss"})
    void anIgnoredMemberNeedsAMapper(String member) throws IOException {
        Compilation compilation = compile("@FilterIgnore " + member);

        assertThat(compilation.notes())
                .map(note -> note.getMessage(Locale.ROOT))
                .singleElement()
                .asString()
                .contains("[FilterableNeedsMapper]", "is marked @FilterIgnore");
        assertThat(generated(compilation)).doesNotContain("Projection.Part");
    }

    @ParameterizedTest
    @ValueSource(strings = {"String password", "int pin", "List<String> codes", "byte[] photo", "Boss boss"})
    void aSecretStaysEmpty(String member) throws IOException {
        Compilation compilation = compile("@FilterSecret " + member);

        assertThat(compilation.notes()).isEmpty();
        assertThat(generated(compilation))
                .containsOnlyOnce("new Projection.Part(")
                .contains("Part(\"id\")");
    }

    @Test
    void whatCannotBeFilteredOrIsNotWrittenIsStillSelected() throws IOException {
        Compilation compilation = compile(
                "@FilterIgnore byte[] photo, @FilterIgnore @com.fasterxml.jackson.annotation.JsonIgnore int pin");

        assertThat(generated(compilation)).contains("Part(\"photo\")", "Part(\"pin\")");
    }
}
