package dev.filterable.tck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int execute(String... args) {
        return Main.execute(new PrintWriter(out), new PrintWriter(err), args);
    }

    @Test
    void listsOneDialectsRules() {
        assertThat(execute("rules", "--dialect", "BlueCat")).isZero();
        assertThat(out.toString().lines()).hasSize(43).anyMatch(line -> line.matches("bluecat.case +advice +String.*"));
    }

    @Test
    void explainsARuleWithItsSubPoints() {
        assertThat(execute("explain", "concrete.timestamp")).isZero();
        assertThat(out.toString())
                .contains("Either may come alone", "breaks its own manual")
                .doesNotContain("concrete.search");
    }

    @Test
    void exportsTheFixture(@TempDir Path folder) {
        assertThat(execute("export", folder.resolve("new").toString())).isZero();
        assertThat(folder.resolve("new/inventory.json")).hasSameBinaryContentAs(Path.of("../fixture/inventory.json"));
        assertThat(folder.resolve("new/inventory.sql"))
                .content(StandardCharsets.UTF_8)
                .contains("'o''brien'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "run | --dialect and --url",
                "run --dialect odata --url http://127.0.0.1/x | Choose one of awx",
                "run --dialect awx --url 127.0.0.1/x | http://",
                "run --dialect awx --url http://127.0.0.1/x --seed one | --seed",
                "run --dialect awx --url http://127.0.0.1/x --profile nowhere.yaml | does not exist",
                "run --dialect rsql --fixture --url http://127.0.0.1/x | no cases for the rsql dialect",
                "run --strikt | no option --strikt",
                "run --replay nowhere | not a recording",
                "explain awx.nothing | no rule"
            })
    void badUseIsOneLine(String line, String because) {
        assertThat(execute(line.split(" ", -1))).isEqualTo(2);
        assertThat(err.toString()).hasLineCount(1).contains(because);
    }
}
