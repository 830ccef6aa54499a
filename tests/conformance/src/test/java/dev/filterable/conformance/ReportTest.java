package dev.filterable.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.Tck;
import dev.filterable.tck.junit.TckTests;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class ReportTest {
    private static final String HOSTILE = "</li><script>alert(1)</script>\"]]>&\u001b[2J\u202e'$(id)";

    private final Api shop = new Bookshop(20);

    @TempDir
    Path folder;

    @Test
    void textFromTheServerStaysText() throws Exception {
        Api hostile = shop.editingRows(row -> row.put("reader", HOSTILE))
                .when("nosuchfield", Breakage.answering(500, HOSTILE));
        Run run = Run.against(hostile, "awx", "loans", "--report", folder).exits(1);

        assertThat(run.out()).contains("<script>").doesNotContain("\u001b", "\u202e");
        assertThat(folder.resolve("index.html"))
                .content(StandardCharsets.UTF_8)
                .contains("&lt;script&gt;")
                .doesNotContain("<script", "\u001b");
        Element suite = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("junit.xml").toFile())
                .getDocumentElement();
        assertThat(suite.getElementsByTagName("testcase").getLength()).isEqualTo(45);
        assertThat(suite.getAttribute("failures"))
                .isEqualTo(String.valueOf(run.rules("FAILED").size()));
        assertThat(suite.getTextContent()).contains("<script>alert(1)</script>");
    }

    @Test
    void aSpaceAtTheEndOfAValueShowsInEveryReport() throws IOException {
        Api trimming = shop.revaluing("code(__exact)?", String::stripTrailing);
        Run run = Run.against(trimming, "awx", "vouchers", "--report", folder).exits(1);

        String request = run.out()
                .lines()
                .map(String::strip)
                .filter(line -> line.startsWith("GET "))
                .findFirst()
                .orElseThrow();
        assertThat(request).matches("GET /awx/vouchers\\?code(__exact)?=V\\d+\\\\u0020");
        assertThat(run.out()).contains("%20'");
        assertThat(folder.resolve("index.html")).content(StandardCharsets.UTF_8).contains(request);
        assertThat(folder.resolve("junit.xml")).content(StandardCharsets.UTF_8).contains(request);
    }

    @Test
    void aFailureIsShrunkToTheSmallestRequest() {
        Api broken = shop.renaming("^title__endswith$", "title__contains")
                .revaluing("stock__in", list -> list.replaceAll(",.*", ""));
        Run.against(broken, "awx", "books", "--report", folder).exits(1);

        assertThat(finding("awx.affix").path("request").asText()).matches("GET /awx/books\\?title__endswith=.");
        JsonNode list = finding("awx.in");
        assertThat(list.path("request").asText()).matches("GET /awx/books\\?stock__in=-?\\d+,-?\\d+");
        assertThat(list.path("missing")).isNotEmpty();
        assertThat(list.path("curl").asText()).startsWith("curl ").contains("stock__in=");
    }

    @Test
    void aCheckThatCouldNotHaveFailedIsNoPass() throws IOException {
        Run.against(shop, "awx", "loans", "--report", folder).exits(0);
        assertThat(rule("awx.contains").path("verdict").asText()).isEqualTo("passed");
        assertThat(rule("awx.affix").path("verdict").asText()).isEqualTo("not offered");
        assertThat(rule("awx.regex").path("verdict").asText()).isEqualTo("not offered");
        assertThat(rule("awx.many").path("verdict").asText()).isEqualTo("inconclusive");

        Path digitsOnly = Files.writeString(
                folder.resolve("profile"), "exclude: [title, subtitle, binding, level, author, shelf, topics]");
        Run.against(shop, "awx", "books", "--report", folder, "--profile", digitsOnly)
                .exits(0);
        assertThat(rule("awx.iexact").path("verdict").asText()).isEqualTo("inconclusive");
    }

    @Test
    void theOriginalsOwnBreachIsMentioned() {
        Api likeTheOriginal = shop.ignoring("timestamp_end");
        assertThat(Run.against(likeTheOriginal, "concrete", "books").exits(1).out())
                .contains("The original breaks its own manual here: it ignores timestamp_end alone");
    }

    @Test
    void anotherFaultUnderTheSameRuleIsNotCalledTheOriginals() {
        Api broken = shop.ignoring("timestamp_start");

        Run run = Run.against(broken, "concrete", "books").exits(1);

        assertThat(run.rules("FAILED")).contains("concrete.timestamp");
        assertThat(run.out()).doesNotContain("it ignores timestamp_end alone");
    }

    @Test
    void oneFieldsDefectIsOneEntryAndTheOtherFieldsAreStillTested() {
        Api broken =
                shop.editingRows(row -> row.put("isbn", "x" + row.path("isbn").asText()));

        Run run = Run.against(broken, "awx", "books", "--report", folder).exits(1);

        Findings findings = Findings.in(folder);
        assertThat(run.rules("FAILED")).hasSizeGreaterThan(1);
        assertThat(findings.defectTitles()).singleElement().asString().startsWith("The filter 'isbn'");
        assertThat(findings.mark("isbn", "equals")).isEqualTo("failed");
        assertThat(List.of("title", "author", "topics")).allSatisfy(filter -> {
            assertThat(findings.mark(filter, "equals")).isEqualTo("passed");
            assertThat(findings.mark(filter, "not equals")).isEqualTo("passed");
        });
    }

    @Test
    void oneOperatorsDefectIsOneEntry() {
        Run.against(shop.renaming("__gte$", "__gt"), "awx", "books", "--report", folder)
                .exits(1);

        assertThat(Findings.in(folder).defectTitles().get(0))
                .startsWith("The operator 'gte' goes wrong on")
                .contains("'stock'", "'price'");
    }

    @Test
    void theMatrixSaysWhatWasChecked() {
        Run run = Run.against(shop, "awx", "loans", "--report", folder).exits(0);

        Findings findings = Findings.in(folder);
        JsonNode coverage = findings.json().path("coverage");
        assertThat(findings.mark("days", "gte")).isEqualTo("passed");
        assertThat(findings.mark("days", "lt")).isEqualTo("not offered");
        assertThat(coverage.path("checked").asInt())
                .isBetween(10, coverage.path("offered").asInt());
        String share = "Checked " + coverage.path("checked") + " of " + coverage.path("offered") + " pairs";
        assertThat(run.out()).contains(share);
        assertThat(folder.resolve("index.html"))
                .content(StandardCharsets.UTF_8)
                .contains(share, "title=\"lt: not offered\"");
    }

    @Test
    void anInconclusiveRuleGivesItsTrueReason() {
        Api withText = shop.editingRows(
                        row -> row.put("note", "Shelf " + row.path("id").asText()))
                .when("(^|&|__)(slug|name)", Breakage.answering(400, "{}"));
        Run.against(withText, "awx", "topics", "--report", folder).exits(0);
        assertThat(Findings.in(folder).notesOn("awx.many")).contains("No such type here", "a to-many relation");
        assertThat(Findings.in(folder).notesOn("awx.iexact")).contains("Not reachable", "no filter for slug, note");

        Run.against(shop, "awx", "books", "--report", folder, "--budget", 120).exits(0);
        assertThat(Findings.in(folder).rule("awx.same").toString()).contains("inconclusive", "Out of budget");
    }

    @Test
    void aBudgetThatAllowsNoVerdictIsNotBlamedOnTheServer() {
        Run.against(shop, "nautobot", "books", "--budget", 20).cannotRun("within 20 requests. Raise --budget.");
    }

    /** This module runs on JUnit 6, and the kit's own on JUnit 5. */
    @TestFactory
    Stream<DynamicTest> theAdapterGivesATestForEachRule() {
        try (Server server = Server.of(shop)) {
            return TckTests.of(Tck.anyData("bluecat", URI.create(server.url("/bluecat/books"))));
        }
    }

    private JsonNode rule(String id) {
        return Findings.in(folder).rule(id);
    }

    private JsonNode finding(String rule) {
        return rule(rule).path("findings").path(0);
    }
}
