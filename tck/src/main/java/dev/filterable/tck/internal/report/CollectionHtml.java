package dev.filterable.tck.internal.report;

import dev.filterable.tck.internal.rules.Cause;
import dev.filterable.tck.internal.rules.Coverage;
import dev.filterable.tck.internal.rules.Results;
import dev.filterable.tck.result.Finding;
import dev.filterable.tck.result.RuleResult;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The part of the page that is about one collection.
 *
 * @param idPrefix keeps its anchors apart from those of other collections
 */
record CollectionHtml(Html html, Results results, String idPrefix) {
    private static final int MOST_CAUSES_WITHOUT_CONTENTS = 3;
    private static final Map<Coverage.Mark, String> SYMBOLS = Map.of(
            Coverage.Mark.FAILED, "✗",
            Coverage.Mark.ADVICE, "!",
            Coverage.Mark.PASSED, "✓",
            Coverage.Mark.INCONCLUSIVE, "?",
            Coverage.Mark.NOT_OFFERED, "–",
            Coverage.Mark.NOT_CHECKED, "○");

    void write() {
        results.notes().forEach(note -> html.element("p", "note", note));
        if (!results.causes().isEmpty()) {
            html.element("h2", "", "What went wrong");
        }
        if (results.causes().size() > MOST_CAUSES_WITHOUT_CONTENTS) {
            contents();
        }
        for (int i = 0; i < results.causes().size(); i++) {
            cause(results.causes().get(i), i + 1);
        }
        if (!results.coverage().filters().isEmpty()) {
            matrix(results.coverage());
        }
        html.element("h2", "", "Every rule")
                .markup(
                        "<div class=\"scroll\"><table>\n<tr><th>Rule<th>Verdict<th>Passed<th>Failed<th>What it demands</tr>\n");
        results.rules().forEach(this::rule);
        html.markup("</table></div>\n");
    }

    private void contents() {
        html.open("ol", "class", "contents");
        for (int i = 0; i < results.causes().size(); i++) {
            Cause cause = results.causes().get(i);
            html.open("li")
                    .open("a", "href", "#" + anchorOfCause(i + 1))
                    .text(cause.title())
                    .close("a")
                    .badge(Labels.status(cause, results))
                    .close("li");
        }
        html.close("ol");
    }

    private String anchorOfCause(int number) {
        return idPrefix + "cause-" + number;
    }

    /** The first finding is enough to act on, so the others are folded away. */
    private void cause(Cause cause, int number) {
        html.open("section", "id", anchorOfCause(number))
                .open("h3")
                .text(number + ". " + cause.title() + " ")
                .badge(Labels.status(cause, results))
                .close("h3")
                .element("p", "aside", Labels.extent(cause));
        cause.notes().forEach(note -> html.element("p", "note", note));
        cause.evidence().stream().limit(1).forEach(this::finding);
        if (cause.evidence().size() > 1) {
            html.open("details")
                    .element("summary", "aside", Labels.counted(cause.evidence().size() - 1, "more example"));
            cause.evidence().stream().skip(1).forEach(this::finding);
            html.close("details");
        }
        html.close("section");
    }

    private void finding(Finding finding) {
        html.open("article").element("code", "request", finding.request()).element("p", "", finding.summary());
        html.open("div", "class", "rows");
        rows("Missing", finding.missing());
        rows("Surplus", finding.surplus());
        html.close("div").element("pre", "", finding.curl()).close("article");
    }

    private void rows(String heading, List<String> rows) {
        if (!rows.isEmpty()) {
            html.open("div").element("h4", "", heading).open("ul");
            rows.forEach(row -> html.element("li", "", row));
            html.close("ul").close("div");
        }
    }

    private void matrix(Coverage coverage) {
        html.element("h2", "", "Filters and operators")
                .element("p", "", Labels.checked(coverage))
                .open("p", "class", "legend");
        for (Coverage.Mark mark : Coverage.Mark.values()) {
            html.element(
                    "span", "badge " + Html.cssClass(Labels.label(mark)), SYMBOLS.get(mark) + " " + Labels.label(mark));
        }
        html.close("p").markup("<div class=\"scroll tall\"><table class=\"matrix\">\n<tr><td>");
        List<String> operators = coverage.operators();
        operators.forEach(operator ->
                html.open("th", "scope", "col").element("span", "", operator).close("th"));
        html.close("tr");
        coverage.filters().forEach((filter, marks) -> {
            html.open("tr").open("th", "scope", "row").text(filter).close("th");
            operators.forEach(operator -> cell(marks.get(operator), operator));
            html.close("tr");
        });
        html.markup("</table></div>\n");
    }

    private void cell(Coverage.@Nullable Mark mark, String operator) {
        if (mark == null) {
            html.markup("<td></td>");
            return;
        }
        String label = Labels.label(mark);
        html.open("td", "class", Html.cssClass(label), "title", operator + ": " + label)
                .text(Objects.requireNonNull(SYMBOLS.get(mark)))
                .close("td");
    }

    private void rule(RuleResult rule) {
        html.open("tr", "id", idPrefix + rule.id())
                .element("td", "id", rule.id())
                .open("td")
                .badge(Labels.status(rule))
                .close("td")
                .element("td", "count", String.valueOf(rule.checksPassed()))
                .element("td", "count", String.valueOf(rule.checksFailed()))
                .open("td")
                .text(rule.summary() + " ");
        for (int i = 0; i < results.causes().size(); i++) {
            if (results.causes().get(i).rules().contains(rule.id())) {
                html.open("a", "href", "#" + anchorOfCause(i + 1))
                        .text("See " + (i + 1) + ".")
                        .close("a");
            }
        }
        rule.notes().forEach(note -> html.element("p", "aside", note));
        html.close("td").close("tr");
    }
}
