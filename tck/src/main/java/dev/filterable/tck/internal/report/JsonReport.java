package dev.filterable.tck.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.rules.ApiResults;
import dev.filterable.tck.internal.rules.Cause;
import dev.filterable.tck.internal.rules.Coverage;
import dev.filterable.tck.internal.rules.Results;
import dev.filterable.tck.result.Finding;
import dev.filterable.tck.result.Report;
import dev.filterable.tck.result.RuleResult;
import java.util.List;

/** Scripts read this report, so members may be added but never renamed or removed. */
final class JsonReport {
    private static final int VERSION = 1;

    private JsonReport() {}

    static ObjectNode of(Results results) {
        ObjectNode json = head(results, Labels.outcome(results));
        ArrayNode rules = json.putArray("rules");
        results.rules().forEach(rule -> rules.add(rule(rule)));
        ArrayNode causes = json.putArray("causes");
        results.causes().forEach(cause -> causes.add(cause(cause, results)));
        return json.set("coverage", coverage(results.coverage()));
    }

    static ObjectNode of(ApiResults api) {
        ObjectNode json = head(api, Labels.outcome(api));
        ArrayNode collections = json.putArray("collections");
        api.collections().forEach(results -> collections.add(of(results)));
        ArrayNode untested = json.putArray("untested");
        api.untested().forEach(list -> untested.addObject()
                .put("path", list.path())
                .put("why", list.why())
                .put("error", list.error()));
        return json;
    }

    private static ObjectNode head(Report report, String outcome) {
        return Json.object()
                .put("version", VERSION)
                .put("dialect", report.dialect())
                .put("mode", report.mode())
                .put("url", report.url().toString())
                .put("seed", report.seed())
                .put("requests", report.requests())
                .put("outcome", outcome)
                .set("notes", Json.tree(report.notes()));
    }

    private static ObjectNode rule(RuleResult rule) {
        ObjectNode json = Json.object()
                .put("id", rule.id())
                .put("summary", rule.summary())
                .put("verdict", rule.verdict().label())
                .put("advice", rule.advice())
                .put("failsRun", rule.failsRun())
                .put("checksPassed", rule.checksPassed())
                .put("checksFailed", rule.checksFailed());
        return withFindings(json, rule.notes(), rule.findings());
    }

    private static ObjectNode cause(Cause cause, Results results) {
        ObjectNode json = Json.object()
                .put("title", cause.title())
                .put("status", Labels.status(cause, results))
                .put("checksFailed", cause.checksFailed())
                .set("rules", Json.tree(cause.rules()));
        return withFindings(json, cause.notes(), cause.evidence());
    }

    private static ObjectNode withFindings(ObjectNode json, List<String> notes, List<? extends Finding> findings) {
        json.set("notes", Json.tree(notes));
        ArrayNode entries = json.putArray("findings");
        for (Finding finding : findings) {
            ObjectNode entry = entries.addObject()
                    .put("summary", finding.summary())
                    .put("request", finding.request())
                    .put("curl", finding.curl())
                    .put("advice", finding.advice());
            entry.set("missing", Json.tree(finding.missing()));
            entry.set("surplus", Json.tree(finding.surplus()));
        }
        return json;
    }

    private static ObjectNode coverage(Coverage coverage) {
        ObjectNode json = Json.object().put("checked", coverage.checked()).put("offered", coverage.offered());
        ObjectNode filters = json.putObject("filters");
        coverage.filters().forEach((filter, marks) -> {
            ObjectNode row = filters.putObject(filter);
            marks.forEach((operator, mark) -> row.put(operator, Labels.label(mark)));
        });
        return json;
    }
}
