package dev.filterable.tck.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.result.Finding;
import dev.filterable.tck.result.Report;
import dev.filterable.tck.result.RuleResult;

final class JsonReport {
    private static final int VERSION = 1;

    private JsonReport() {}

    static String of(Report report, String outcome) {
        ObjectNode json = Json.object()
                .put("version", VERSION)
                .put("dialect", report.dialect())
                .put("mode", report.mode())
                .put("url", report.url().toString())
                .put("seed", report.seed())
                .put("requests", report.requests())
                .put("outcome", outcome);
        json.set("notes", Json.tree(report.notes()));
        ArrayNode rules = json.putArray("rules");
        report.rules().forEach(rule -> rules.add(rule(rule)));
        return Json.pretty(json);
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
        json.set("notes", Json.tree(rule.notes()));
        ArrayNode findings = json.putArray("findings");
        for (Finding finding : rule.findings()) {
            ObjectNode entry = findings.addObject()
                    .put("summary", finding.summary())
                    .put("request", finding.request())
                    .put("curl", finding.curl())
                    .put("advice", finding.advice());
            entry.set("missing", Json.tree(finding.missing()));
            entry.set("surplus", Json.tree(finding.surplus()));
        }
        return json;
    }
}
