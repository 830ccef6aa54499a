package dev.filterable.tck.internal.anydata;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.tck.internal.dialect.Dialects;
import dev.filterable.tck.internal.http.Reply;
import dev.filterable.tck.internal.protocol.Client;
import dev.filterable.tck.internal.rules.Curl;
import dev.filterable.tck.internal.rules.Results;
import dev.filterable.tck.internal.rules.Scorecard;
import dev.filterable.tck.internal.rules.Topic;
import dev.filterable.tck.result.RuleResult;
import dev.filterable.tck.result.Verdict;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class CheckSchedulerTest {
    @Test
    void anErrorOfTheKitIsReportedAsOursAndTheRunGoesOn() {
        Scorecard scorecard = new Scorecard("awx", false);
        Client client =
                new Client(request -> Reply.DROPPED, Dialects.named("awx").protocol(), scorecard, false);
        Runnable faulty = () -> {
            scorecard.pass("exact");
            throw new IllegalStateException("a slip");
        };

        new CheckScheduler(client)
                .finish(List.of(
                        new Check("exact", Topic.NONE, faulty),
                        new Check("in", Topic.NONE, () -> scorecard.pass("in"))));

        Results results =
                scorecard.results("any-data", URI.create("http://localhost/books"), 1, 0, new Curl("", List.of()));
        Map<String, Verdict> verdicts =
                results.rules().stream().collect(Collectors.toMap(RuleResult::id, RuleResult::verdict));
        assertThat(verdicts).containsEntry("awx.exact", Verdict.INCONCLUSIVE).containsEntry("awx.in", Verdict.PASSED);
        assertThat(results.notes()).singleElement().asString().contains("a slip", "our fault and not the server's");
    }
}
