package dev.filterable.rsqljpa;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.tck.Tck;
import dev.filterable.tck.result.Finding;
import dev.filterable.tck.result.Report;
import dev.filterable.tck.result.RuleResult;
import dev.filterable.tck.result.Verdict;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** Given only a URL, the kit finds the faults of rsql-jpa, and blames no rule that the library keeps. */
class RsqlJpaTest {
    private static final List<String> WRONG_ROWS = List.of("or-keeps-rows", "missing-row", "distinct", "literal");
    private static final List<String> CRASHES_ON_TYPOS =
            List.of("name", "syntax", "arguments", "number", "boolean", "instant", "sort");
    private static final List<String> KEPT = List.of(
            "param",
            "space",
            "quote",
            "and",
            "or",
            "keywords",
            "precedence",
            "eq",
            "ne",
            "compare",
            "in",
            "out",
            "between",
            "isnull",
            "wildcard",
            "caret",
            "like",
            "ilike",
            "icase",
            "aliases",
            "to-one",
            "to-many",
            "same-row",
            "other",
            "envelope");

    private static ConfigurableApplicationContext server;

    @TempDir
    Path reports;

    @BeforeAll
    static void start() {
        server = SpringApplication.run(RsqlJpaServer.class);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("tck.seeds", 1));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void findsTheFaultsOnCourses(int seed) throws IOException {
        Report report = run("/courses", seed);

        assertFindsTheFaults(report, "enum", "date", "instant-short", "types", "relation-null");
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void findsTheFaultsOnParcelsWhoseTextHasNoWildcards(int seed) throws IOException {
        Report report = run("/parcels", seed);

        assertFindsTheFaults(report, "uuid");
        assertThat(report.notes()).anyMatch(note -> note.endsWith("as it does on an unknown name: caption."));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void blamesOnlyTheWildcardsOnceTheOtherFaultsAreRepaired(int seed) {
        Report report = run("/repaired/courses", seed);

        assertThat(ids(report, RuleResult::failsRun)).containsExactly("literal");
        assertThat(ids(report, rule -> rule.verdict() == Verdict.PASSED))
                .containsAll(KEPT)
                .containsAll(CRASHES_ON_TYPOS)
                .contains("or-keeps-rows", "missing-row", "distinct", "paging", "error");
    }

    private void assertFindsTheFaults(Report report, String... crashesOnThisModel) throws IOException {
        List<String> crashes = Stream.concat(CRASHES_ON_TYPOS.stream(), Stream.of(crashesOnThisModel))
                .toList();
        assertThat(ids(report, RuleResult::failsRun))
                .containsExactlyInAnyOrderElementsOf(Stream.of(WRONG_ROWS, crashes, List.of("paging"))
                        .flatMap(List::stream)
                        .toList());
        assertThat(ids(report, rule -> rule.verdict() == Verdict.PASSED)).containsAll(KEPT);

        for (String rule : crashes) {
            assertThat(findings(report, rule))
                    .anyMatch(finding -> finding.summary().contains("status 500"));
        }
        assertThat(findings(report, "or-keeps-rows"))
                .flatMap(Finding::missing)
                .isNotEmpty()
                .allMatch(row -> row.contains(": null"));
        assertThat(Files.readString(reports.resolve("report.json")))
                .contains("An OR through a to-one relation loses rows", "An OR through a to-many relation loses rows");
        assertThat(findings(report, "distinct"))
                .allMatch(finding -> finding.summary().contains("The total is 2."));
        assertThat(findings(report, "literal"))
                .allMatch(finding -> finding.request().matches(".*[%_].*"));
        // Spring Data adds no tie-break to a sort, so H2 moves equal rows from page to page.
        assertThat(findings(report, "paging"))
                .allMatch(finding -> finding.summary().contains("Rows that tie"));
    }

    private Report run(String path, int seed) {
        String port = server.getEnvironment().getProperty("local.server.port");
        return Tck.anyData("rsql", URI.create("http://127.0.0.1:" + port + path))
                .seed(seed)
                .reportTo(reports)
                .run();
    }

    private static List<String> ids(Report report, Predicate<RuleResult> which) {
        return report.rules().stream()
                .filter(which)
                .map(rule -> rule.id().replace("rsql.", ""))
                .toList();
    }

    private static List<Finding> findings(Report report, String rule) {
        return report.rules().stream()
                .filter(result -> result.id().equals("rsql." + rule))
                .flatMap(result -> result.findings().stream())
                .toList();
    }
}
