package dev.filterable.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults that no manual allows, and that changing data must not hide. */
class LawsTest {
    private final Api shop = new Bookshop(30);

    @TempDir
    Path folder;

    /** Rows that tie come in one order on the first page, and in the opposite one on the others. */
    private Api withoutATieBreak() {
        return call -> {
            boolean laterPage = !call.param("page").orElse("1").equals("1");
            Api api =
                    laterPage ? shop.revaluing("order_by", keys -> keys.endsWith(",-id") ? keys : keys + ",-id") : shop;
            return api.answer(call);
        };
    }

    private static Api ticking(Api api) {
        AtomicInteger clock = new AtomicInteger(1000);
        return api.editingRows(row -> {
            if (row.path("id").asInt() == 3) {
                row.put("stock", clock.incrementAndGet());
            }
        });
    }

    @Test
    void aTickingValueIsNoFault() {
        assertThat(Run.against(ticking(shop), "awx", "books").exits(0).out()).contains("The data changed");
    }

    @Test
    void aTickingValueDoesNotHideLostRows() {
        Run.against(ticking(withoutATieBreak()), "awx", "books", "--report", folder)
                .exits(1);

        Findings findings = Findings.in(folder);
        assertThat(findings.defectTitles()).containsExactly("Pages repeat some rows and lose others");
        JsonNode finding = findings.defects().get(0).path("findings").path(0);
        assertThat(finding.path("missing")).isNotEmpty();
        assertThat(finding.path("summary").asText()).contains("Add 'id' as the last sort key");
    }

    @Test
    void aOrBThatLacksARowOfA() {
        Api losesRows = call -> {
            boolean patternAmongAlternatives =
                    call.readable().contains("=or ") && call.readable().contains("%'");
            return shop.answer(
                    patternAmongAlternatives
                            ? call.with(call.params().stream()
                                    .filter(param -> !param.value().startsWith("or "))
                                    .toList())
                            : call);
        };

        Run.against(losesRows, "manageiq", "books").exits(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"published", "price", "modification_date"})
    void aPatternThatCrashesBesideAComparisonOfOneType(String field) {
        Api crashes = shop.when("=or [^&]*%[^&]*&filter\\[]=or " + field + "(!?=|[<>]=?)\\d", Breakage.crashing());

        assertThat(Run.against(crashes, "manageiq", "books").exits(1).out()).contains("=or " + field);
    }

    @Test
    void aValueThatIsSilentlyMisread() {
        Api cutsFractions = shop.revaluing("percent(__\\w+)?", number -> number.replaceFirst("\\.\\d+$", ""));

        assertThat(Run.against(cutsFractions, "nautobot", "vouchers").exits(1).out())
                .contains("A fraction is silently cut off an integer");
    }

    @Test
    void aValueThatIsSilentlyDropped() {
        Api keepsTheLast = call -> {
            List<Call.Param> values = call.params().stream()
                    .filter(param -> param.name().equals("signed"))
                    .toList();
            return shop.answer(
                    values.size() < 2
                            ? call
                            : call.without("signed")
                                    .plus(
                                            "signed",
                                            values.get(values.size() - 1).value()));
        };

        assertThat(Run.against(keepsTheLast, "nautobot", "books").exits(1).rules("FAILED"))
                .contains("nautobot.or");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            awx      | \\x00                       | U+0000 in a value
            awx      | page_size=[a-z]             | a malformed page size
            awx      | order_by=[^&]*,(&.*)?$      | an empty sort key
            nautobot | percent=9{20}               | a malformed number
            nautobot | code__ic=null               | a word for null
            manageiq | =~nil                       | a regular expression that its engine rejects
            concrete | percent__in=None            | a word for null
            bluecat  | offset=-1                   | a malformed offset
            """)
    void aMalformedValueThatCrashesTheServer(String dialect, String query, String cause) {
        Run.against(shop.when(query, Breakage.crashing()), dialect, "vouchers", "--report", folder)
                .exits(1);

        assertThat(Findings.in(folder).defectTitles()).containsExactly("The server fails on " + cause);
    }

    /** Once a run has read many wide rows, it asks for short pages, and relies on the total for the rest. */
    @Test
    void aRowLostBeyondAShortPage() {
        String padding = "x".repeat(6000);
        Api wide = new Bookshop(120).editingRows(row -> row.putObject("links").put("self", padding));
        AtomicInteger shortPages = new AtomicInteger();
        Api broken = wide.when("^(not__)?\\w+=[^&]*&page_size=25$", call -> {
                    shortPages.incrementAndGet();
                    return wide.answer(call);
                })
                .when("^not__topics__weight=", call -> wide.answer(call.plus("id__lt", 300)));

        assertThat(Run.against(broken, "awx", "books", "--report", folder)
                        .exits(1)
                        .out())
                .contains("not__topics__weight=");
        assertThat(shortPages).hasPositiveValue();
    }
}
