package dev.filterable.rsql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Runs the cases in {@code rules.txt}, and checks that the specification has no rule without one. */
class RulesTest {
    private static final Path CASES = Path.of("src/test/resources/dev/filterable/rsql/rules.txt");
    private static final Path SPECIFICATION = Path.of("../../docs/dialects/rsql.md");
    private static final Pattern RULE = Pattern.compile("^- `rsql\\.([a-z-]+)` ", Pattern.MULTILINE);

    /** These rules are not about rows. ResponsesTest, ErrorsTest and GuardsTest check them. */
    private static final Set<String> TESTED_ELSEWHERE = Set.of("envelope", "error", "limits");

    private record Case(String rule, String query, String expected) {}

    private static List<Case> cases() throws IOException {
        List<Case> cases = new ArrayList<>();
        String rule = "";
        for (String line : Files.readAllLines(CASES)) {
            if (line.startsWith("[")) {
                rule = line.substring(1, line.length() - 1);
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                String[] sides = line.split(" ->", 2);
                cases.add(new Case(rule, sides[0], sides[1].strip()));
            }
        }
        return cases;
    }

    @TestFactory
    Stream<DynamicTest> eachCaseHolds() throws IOException {
        return cases().stream()
                .map(given -> dynamicTest(
                        "rsql." + given.rule() + ": " + given.query(), () -> assertThat(outcome(encoded(given.query())))
                                .as(given.query())
                                .isEqualTo(given.expected())));
    }

    private static String encoded(String query) {
        return Arrays.stream(query.split("&"))
                .map(parameter -> parameter.split("=", 2))
                .map(sides -> sides[0] + "=" + Hosts.encode(sides[1]))
                .collect(Collectors.joining("&"));
    }

    private static String outcome(String query) {
        List<?> codes =
                Hosts.problems(query).stream().map(problem -> problem.code()).toList();
        List<?> shown = codes.isEmpty() ? Hosts.ids(query) : codes;
        return shown.stream().map(Object::toString).collect(Collectors.joining(" "));
    }

    @Test
    void everyRuleOfTheSpecificationIsTested() throws IOException {
        List<String> specified = RULE.matcher(Files.readString(SPECIFICATION))
                .results()
                .map(rule -> rule.group(1))
                .toList();

        assertThat(Stream.concat(cases().stream().map(Case::rule).distinct(), TESTED_ELSEWHERE.stream()))
                .containsExactlyInAnyOrderElementsOf(specified);
    }
}
