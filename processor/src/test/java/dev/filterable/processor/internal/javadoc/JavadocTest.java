package dev.filterable.processor.internal.javadoc;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavadocTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Holds {@code Map<K, V> {a}}.            | Holds `Map<K, V> {a}`.",
                "Holds {@code <b>&lt;} and <code>x</code> | Holds `<b>&lt;` and `x`",
                "See {@link Site#rack(int, int) the rack}. | See the rack.",
                "See {@link Site#name} and {@link #id}.  | See Site.name and id.",
                "{@return the {@code id}}                | the `id`",
                "One.<p>Two<br/>and <em>three</em>.      | One. Two and three.",
                "1 &lt; 2 &amp;&#32;a<b, for $1          | 1 < 2 & a<b, for $1",
                "Write to ops@example.org.               | Write to ops@example.org.",
                "Never {@code closed                     | Never {@code closed",
                "{@inheritDoc}                           | ''"
            })
    void markupBecomesPlainText(String comment, String description) {
        assertThat(Javadoc.parse(comment).description()).isEqualTo(description);
    }

    @Test
    void blockTagsEndTheDescription() {
        Javadoc javadoc =
                Javadoc.parse(" A rack,\n {@code\n @full} or not.\n\n @param units its\n   height\n @since 2\n");

        assertThat(javadoc.description()).isEqualTo("A rack, `@full` or not.");
        assertThat(javadoc.parameter("units")).isEqualTo("its height");
    }
}
