package dev.filterable.dialects.hostile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.dialects.Case;
import dev.filterable.dialects.Fixture;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The fuzzer's check as a quick, seeded test: the cases, spliced together and spoilt. */
class MutatedCasesTest {
    private static final int ROUNDS = 3000;
    private static final List<String> SPOILERS = List.of(
            "%",
            "%00",
            "%FF",
            "%ED%A0%80",
            "\uD800",
            "+",
            ",",
            "__",
            ".",
            "!",
            "(",
            ")",
            "[",
            "]",
            "'",
            "\"",
            "\\",
            "*",
            "/",
            "-",
            "null",
            "&",
            "=",
            "0",
            "9".repeat(19),
            "9".repeat(101),
            "e999999999",
            "{100}",
            "99999-",
            "(".repeat(40),
            "\u0130",
            "password");

    @ParameterizedTest
    @EnumSource
    void everyQueryGetsRowsOrARefusal(Dialect dialect) {
        Random random = new Random(dialect.name().hashCode());
        List<Case> cases = Case.of(dialect);
        int answered = 0;
        for (int i = 0; i < ROUNDS; i++) {
            Case base = cases.get(random.nextInt(cases.size()));
            StringBuilder query = new StringBuilder(base.query());
            if (random.nextInt(3) == 0) {
                query.append('&').append(cases.get(random.nextInt(cases.size())).query());
            }
            for (int edits = random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(query.length() + 1);
                query.replace(at, at + random.nextInt(4), SPOILERS.get(random.nextInt(SPOILERS.size())));
            }
            answered += SafeAnswer.check(dialect, Fixture.SCHEMAS.get(base.collection()), query.toString()) ? 1 : 0;
        }
        assertThat(answered).isBetween(ROUNDS / 10, ROUNDS * 9 / 10);
    }
}
