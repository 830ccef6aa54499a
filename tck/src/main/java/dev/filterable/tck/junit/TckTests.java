package dev.filterable.tck.junit;

import dev.filterable.tck.Tck;
import dev.filterable.tck.internal.report.ConsoleReport;
import dev.filterable.tck.result.RuleResult;
import dev.filterable.tck.result.Verdict;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;

/**
 * Gives one dynamic test for each rule.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> filtersConform() {
 *     return TckTests.of(Tck.anyData("awx", URI.create("http://localhost:8080/api/books")));
 * }
 * }</pre>
 */
public final class TckTests {
    private TckTests() {}

    /** Runs the kit. A rule that neither passes nor fails the run is an aborted test, with the reason. */
    public static Stream<DynamicTest> of(Tck tck) {
        return tck.run().rules().stream().map(rule -> DynamicTest.dynamicTest(rule.id(), () -> judge(rule)));
    }

    private static void judge(RuleResult rule) {
        String message = rule.id() + ": " + rule.verdict().label() + "\n" + ConsoleReport.details(rule);
        if (rule.failsRun()) {
            throw new AssertionError(message);
        }
        Assumptions.assumeTrue(rule.verdict() == Verdict.PASSED, message);
    }
}
