package dev.filterable.tck.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextsTest {
    @Test
    void onlySpacesAtTheEndsAreSpelledOut() {
        assertThat(Texts.withVisibleEnds(" a b  ")).isEqualTo("\\u0020a b\\u0020\\u0020");
        assertThat(Texts.withVisibleEnds(" ")).isEqualTo("\\u0020");
        assertThat(Texts.withVisibleEnds("")).isEmpty();
    }

    @Test
    void controlCharactersAndUnusualSpacesAreSpelledOutAnywhere() {
        assertThat(Texts.excerpt("a\tb\r\nc\u00a0d\u200be f", 40)).isEqualTo("a\\u0009b\\u000d\\nc\\u00a0d\\u200be f");
    }
}
