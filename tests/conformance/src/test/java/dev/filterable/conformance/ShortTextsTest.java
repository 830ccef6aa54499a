package dev.filterable.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;

/** Texts that are too short to cut, or that cannot be cut at every index. */
class ShortTextsTest {
    private static final List<String> DIALECTS = Run.DIALECTS;

    @ParameterizedTest
    @NullAndEmptySource
    @ValueSource(strings = {"x", "😀", "😀a😀"})
    void aMemberWithoutAFilterIsLeftUntested(String value) {
        Api api = new Bookshop(6).editingRows(row -> row.put("note", value));
        DIALECTS.forEach(dialect -> Run.against(api, dialect, "vouchers").exits(0));
    }

    @ParameterizedTest
    @FieldSource("DIALECTS")
    void noRequestHoldsHalfACharacter(String dialect) {
        try (Server server = Server.of(new Bookshop(6))) {
            Run.at(dialect, server.url("/" + dialect + "/labels")).exits(0);
            // Half of a surrogate pair is encoded as a question mark, which no label has after its letter.
            assertThat(server.calls())
                    .extracting(Call::readable)
                    .anyMatch(query -> query.contains("😀"))
                    .noneMatch(query -> query.matches("(?s).*mood\\w*=a\\?(&.*)?"));
        }
    }

    @Test
    void aTextWithOnlyPartialFiltersIsTestedWhateverItsFirstValue() {
        Api broken = new Bookshop(6).renaming("^(mood|hint)__endswith$", "$1__startswith");
        for (String other : List.of("mood", "hint")) {
            Api api = broken.when("(^|&|__)" + other, Breakage.answering(400, "{\"detail\": \"No.\"}"));
            assertThat(Run.against(api, "awx", "labels").exits(1).rules("FAILED"))
                    .contains("awx.affix");
        }
    }
}
