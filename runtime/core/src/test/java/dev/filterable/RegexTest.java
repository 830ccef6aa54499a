package dev.filterable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegexTest {
    private static final List<String> ATOMS =
            List.of("a", "B", "é", ".", "\\.", "\\d", "\\W", "[a-c]", "[^aé]", "[]a-]", "\\n", "🚀");
    private static final List<String> REPEATS = List.of("", "", "", "*", "+", "?", "{2}", "{1,2}?", "{0,}");
    private static final List<String> LETTERS = List.of("a", "A", "b", "B", "é", "É", ".", "1", "]", "-", "\n", "🚀");

    @Test
    void patternsMeanWhatTheyDoToTheJdk() {
        Random random = new Random(11);
        int matches = 0;
        for (int i = 0; i < 2000; i++) {
            String pattern =
                    (random.nextInt(4) == 0 ? "^" : "") + pattern(random, 2) + (random.nextInt(4) == 0 ? "\\z" : "");
            boolean ignoreCase = random.nextBoolean();
            boolean dotAll = random.nextBoolean();
            int flags =
                    (ignoreCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0) | (dotAll ? Pattern.DOTALL : 0);
            String text = random.ints(random.nextInt(6), 0, LETTERS.size())
                    .mapToObj(LETTERS::get)
                    .collect(Collectors.joining());

            boolean found = new Condition.Regex(pattern, ignoreCase, dotAll, false)
                    .matcher()
                    .test(text);

            assertThat(found)
                    .as("/%s/ with flags %d on '%s'", pattern, flags, text)
                    .isEqualTo(Pattern.compile(pattern, flags).matcher(text).find());
            matches += found ? 1 : 0;
        }
        assertThat(matches).isBetween(400, 1600);
    }

    private static String pattern(Random random, int depth) {
        StringBuilder pattern = new StringBuilder();
        for (int parts = 1 + random.nextInt(3); parts > 0; parts--) {
            boolean group = depth > 0 && random.nextInt(5) == 0;
            pattern.append(
                    group
                            ? "(" + pattern(random, depth - 1) + "|" + pattern(random, depth - 1) + ")"
                            : ATOMS.get(random.nextInt(ATOMS.size())));
            pattern.append(REPEATS.get(random.nextInt(REPEATS.size())));
        }
        return pattern.toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(",
                ")",
                "[a",
                "a**",
                "*a",
                "[z-a]",
                "a{3,2}",
                "a\\",
                "(?=a)",
                "(?<n>a)",
                "a(?i)b",
                "\\p{L}",
                "[[:foo:]]",
                "\\ud800"
            })
    void whatIsMalformedOrNotPortableIsRefused(String pattern) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Condition.Regex(pattern, false, true, false))
                .withMessageContaining("not a valid regular expression");
    }

    /** RE2/J's own case folding never returns on this letter, so the cases are worked out before it sees them. */
    @Test
    void ignoringCaseCoversLettersWithSeveralCases() {
        assertThat(new Condition.Regex("\u1C80", true, true, false).matcher().test("В"))
                .isTrue();
    }
}
