package dev.filterable.processor;

import static com.google.testing.compile.Compiler.javac;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;
import org.junit.jupiter.api.Test;

class CompactOpenApiTest {
    private static final JavaFileObject PET = JavaFileObjects.forSourceString(
            "zoo.Pet",
            """
            package zoo;

            @dev.filterable.Filterable
            record Pet(long id, Owner owner) {
                @dev.filterable.Filterable
                record Owner(long id, String lastName) {}
            }
            """);

    private static String document(String option) throws IOException {
        Compilation compilation = javac().withProcessors(new FilterableProcessor())
                .withOptions("-Xlint:all,-processing,-classfile,-path", "-Werror", option)
                .compile(PET);
        return compilation
                .generatedFile(StandardLocation.CLASS_OUTPUT, "META-INF/filterable/openapi/awx/zoo.Pet.json")
                .orElseThrow()
                .getCharContent(false)
                .toString();
    }

    @Test
    void theOptionMakesTheStoredDocumentsCompact() throws IOException {
        assertThat(document("-Afilterable.compactOpenApi=true"))
                .contains("\"owner__last_name\"")
                .doesNotContain("id__icontains", "owner__gte");
        assertThat(document("-Afilterable.compactOpenApi=false"))
                .contains("id__icontains", "owner__gte")
                .doesNotContain("owner__last_name");
    }
}
