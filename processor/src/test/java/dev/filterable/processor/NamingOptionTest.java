package dev.filterable.processor;

import static com.google.testing.compile.Compiler.javac;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.util.Locale;
import javax.tools.StandardLocation;
import org.junit.jupiter.api.Test;

class NamingOptionTest {
    private static final String COLLIDING =
            "String homeURL, @dev.filterable.annotation.FilterField(name = \"homeURL\") String website";

    private static Compilation compile(String components, String option) {
        return javac().withProcessors(new FilterableProcessor())
                .withOptions(option)
                .compile(JavaFileObjects.forSourceString(
                        "web.Shop", "package web; @dev.filterable.Filterable record Shop(" + components + ") {}"));
    }

    private static String documentOf(Compilation compilation) throws IOException {
        return compilation
                .generatedFile(StandardLocation.CLASS_OUTPUT, "META-INF/filterable/openapi/awx/web.Shop.json")
                .orElseThrow()
                .getCharContent(false)
                .toString();
    }

    private static String sourceOf(Compilation compilation) throws IOException {
        return compilation.generatedSourceFiles().get(0).getCharContent(false).toString();
    }

    @Test
    void theOptionChangesTheDocumentsAndNotTheClass() throws IOException {
        Compilation usual = compile("long id, String homeURL", "-Afilterable.naming=dialect");
        Compilation camel = compile("long id, String homeURL", "-Afilterable.naming=camel-case");

        assertThat(documentOf(usual)).contains("\"home_url__icontains\"").doesNotContain("homeURL");
        assertThat(documentOf(camel)).contains("\"homeURL__icontains\"").doesNotContain("home_url");
        assertThat(sourceOf(camel)).isEqualTo(sourceOf(usual));
    }

    @Test
    void namesThatCollideInCamelCaseAreAnErrorOnlyWithTheOption() {
        assertThat(compile(COLLIDING, "-g").errors()).isEmpty();
        assertThat(compile(COLLIDING, "-Afilterable.naming=CAMEL_CASE").errors())
                .map(error -> error.getMessage(Locale.ROOT))
                .singleElement()
                .asString()
                .startsWith("[FilterableDuplicateName] With camel-case naming, 'home_url' and 'homeURL' of Shop");
    }

    @Test
    void anUnknownNamingIsAnError() {
        assertThat(compile("long id", "-Afilterable.naming=camel").errors())
                .map(error -> error.getMessage(Locale.ROOT))
                .containsExactly("[FilterableOption] The option -Afilterable.naming has the value 'camel'. Set it to"
                        + " dialect or camel-case.");
    }
}
