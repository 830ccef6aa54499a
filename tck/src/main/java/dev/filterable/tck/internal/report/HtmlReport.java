package dev.filterable.tck.internal.report;

import dev.filterable.tck.internal.io.TextFiles;
import dev.filterable.tck.internal.rules.ApiResults;
import dev.filterable.tck.internal.rules.Results;
import dev.filterable.tck.result.Report;
import java.util.Comparator;
import java.util.List;

/** One page that needs no other file and runs no script. */
final class HtmlReport {
    private static final String HEAD =
            """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            """;

    private HtmlReport() {}

    static String of(Results results) {
        Html html = start(results, Labels.outcome(results));
        new CollectionHtml(html, results, "").write();
        return end(html);
    }

    static String of(ApiResults api) {
        Html html = start(api, Labels.outcome(api));
        api.runNotes().forEach(note -> html.element("p", "note", note));
        html.element("h2", "", Labels.counted(api.collections().size(), "collection"));
        List<Results> worstFirst = api.collections().stream()
                .sorted(Comparator.comparing(Results::conforms))
                .toList();
        for (int i = 0; i < worstFirst.size(); i++) {
            collection(html, worstFirst.get(i), "c" + i + "-");
        }
        if (!api.untested().isEmpty()) {
            html.element("h2", "", "Not tested").markup("<div class=\"scroll\"><table>\n");
            api.untested().forEach(list -> html.open("tr")
                    .element("td", "id", list.path())
                    .element("td", "", list.why())
                    .close("tr"));
            html.markup("</table></div>\n");
        }
        return end(html);
    }

    private static void collection(Html html, Results results, String idPrefix) {
        long defects =
                results.causes().stream().filter(cause -> !cause.advice()).count();
        html.open("details", "class", "collection")
                .open("summary")
                .element("code", "", results.path())
                .badge(Labels.outcome(results))
                .element(
                        "span",
                        "aside",
                        Labels.counted(defects, "defect") + " · " + Labels.share(results.coverage()) + " checked")
                .close("summary")
                .element("p", "", Labels.tally(results) + " · " + results.requests() + " requests");
        new CollectionHtml(html, results, idPrefix).write();
        html.close("details");
    }

    private static Html start(Report report, String outcome) {
        return new Html()
                .markup(HEAD)
                .element("title", "", report.dialect() + " " + outcome + " - Filterable TCK")
                .markup("<style>\n" + TextFiles.resource("report.css") + "</style>\n</head>\n<body>\n<main>\n")
                .element("p", "kicker", "Filterable TCK · " + report.dialect() + " · " + report.mode())
                .element("h1", Html.cssClass(outcome), Labels.capitalized(outcome))
                .element("p", "url", report.url().toString())
                .element(
                        "p",
                        "",
                        Labels.tally(report) + " · " + report.requests() + " requests · seed " + report.seed());
    }

    private static String end(Html html) {
        return html.markup("</main>\n</body>\n</html>\n").toString();
    }
}
