package dev.filterable.tck.internal.report;

import static dev.filterable.tck.internal.report.Markup.escape;

import dev.filterable.tck.internal.io.TextFiles;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.result.Finding;
import dev.filterable.tck.result.Report;
import dev.filterable.tck.result.RuleResult;
import java.util.Comparator;
import java.util.List;

/** One page that needs no other file and runs no script. */
final class HtmlReport {
    private final StringBuilder html = new StringBuilder();

    private HtmlReport() {}

    static String of(Report report, String outcome) {
        HtmlReport page = new HtmlReport();
        page.head(report, outcome);
        page.matrix(report.rules());
        page.failures(report.rules());
        page.table(report.rules());
        return page.html.append("</main>\n</body>\n</html>\n").toString();
    }

    private void head(Report report, String outcome) {
        html.append(
                """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                """);
        element("title", "", report.dialect() + " " + outcome + " - Filterable TCK");
        html.append("<style>\n" + TextFiles.resource("report.css") + "</style>\n</head>\n<body>\n<main>\n");
        element("p", "kicker", "Filterable TCK · " + report.dialect() + " · " + report.mode());
        element("h1", cssClass(outcome), Texts.upper(outcome.substring(0, 1)) + outcome.substring(1));
        element("p", "url", report.url().toString());
        element("p", "", ConsoleReport.tally(report) + " · " + report.requests() + " requests · seed " + report.seed());
        report.notes().forEach(note -> element("p", "note", note));
    }

    private void matrix(List<RuleResult> rules) {
        html.append("<nav class=\"matrix\" aria-label=\"Verdict of each rule\">\n");
        for (RuleResult rule : rules) {
            String status = ConsoleReport.status(rule);
            html.append("<a class=\"" + cssClass(status) + "\" href=\"#" + rule.id() + "\" title=\""
                    + escape(rule.summary()) + "\">");
            element("b", "", rule.id().substring(rule.id().indexOf('.') + 1));
            element("small", "", status);
            html.append("</a>\n");
        }
        html.append("</nav>\n");
    }

    private void failures(List<RuleResult> rules) {
        List<RuleResult> failing = rules.stream()
                .filter(HtmlReport::hasSection)
                .sorted(Comparator.comparing(rule -> !rule.failsRun()))
                .toList();
        if (!failing.isEmpty()) {
            element("h2", "", "What went wrong");
        }
        for (RuleResult rule : failing) {
            html.append("<section id=\"" + rule.id() + "\">\n<h3>" + rule.id() + " ");
            badge(rule);
            html.append("</h3>\n");
            element("p", "", rule.summary());
            rule.notes().forEach(note -> element("p", "note", note));
            rule.findings().forEach(this::finding);
            html.append("</section>\n");
        }
    }

    private static boolean hasSection(RuleResult rule) {
        return rule.failsRun() || !rule.findings().isEmpty();
    }

    private void finding(Finding finding) {
        html.append("<article>\n");
        element("code", "request", finding.request());
        element("p", "", (finding.advice() ? "Advice: " : "") + finding.summary());
        html.append("<div class=\"rows\">\n");
        rows("Missing", finding.missing());
        rows("Surplus", finding.surplus());
        html.append("</div>\n");
        element("pre", "", finding.curl());
        html.append("</article>\n");
    }

    private void rows(String heading, List<String> rows) {
        if (!rows.isEmpty()) {
            html.append("<div>");
            element("h4", "", heading);
            html.append("<ul>\n");
            rows.forEach(row -> element("li", "", row));
            html.append("</ul></div>\n");
        }
    }

    private void table(List<RuleResult> rules) {
        element("h2", "", "Every rule");
        html.append(
                "<div class=\"scroll\"><table>\n<tr><th>Rule<th>Verdict<th>Passed<th>Failed<th>What it demands</tr>\n");
        for (RuleResult rule : rules) {
            html.append(hasSection(rule) ? "<tr>" : "<tr id=\"" + rule.id() + "\">");
            element("td", "id", rule.id());
            html.append("<td>");
            badge(rule);
            html.append("</td>");
            element("td", "count", String.valueOf(rule.checksPassed()));
            element("td", "count", String.valueOf(rule.checksFailed()));
            html.append("<td>" + escape(rule.summary()));
            rule.notes().forEach(note -> element("p", "aside", note));
            html.append("</td></tr>\n");
        }
        html.append("</table></div>\n");
    }

    private void badge(RuleResult rule) {
        String status = ConsoleReport.status(rule);
        element("span", "badge " + cssClass(status), status);
    }

    private static String cssClass(String words) {
        return words.replace(' ', '-');
    }

    private void element(String tag, String cssClass, String text) {
        String attribute = cssClass.isEmpty() ? "" : " class=\"" + cssClass + "\"";
        html.append("<" + tag + attribute + ">" + escape(text) + "</" + tag + ">\n");
    }
}
