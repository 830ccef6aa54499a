package dev.filterable.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A server that made a choice passes, and one with a defect that looks like that choice fails. */
class ChoicesTest {
    private static final String EQUALITY = "(not__|or__|chain__)*code(__exact|__in)?";

    private final Api shop = new Bookshop(20);

    @Test
    void aFieldMayIgnoreCaseThroughoutButNotUnderOneOperator() {
        Api throughout = shop.revaluing(EQUALITY, text -> text.toUpperCase(Locale.ROOT));
        assertThat(Run.against(throughout, "awx", "vouchers").exits(0).out())
                .contains("ignores case throughout [advice]");

        Api inListsOnly = shop.revaluing("code__in", text -> text.toUpperCase(Locale.ROOT));
        assertThat(Run.against(inListsOnly, "awx", "vouchers").exits(1).rules("FAILED"))
                .contains("awx.in");
    }

    @Test
    void aFieldMayTrimThroughoutButNotUnlessNegated() {
        Api throughout = shop.revaluing("code.*", String::strip);
        assertThat(Run.against(throughout, "nautobot", "vouchers").exits(0).out())
                .contains("drops the spaces around a value throughout [advice]");

        Api unlessNegated = shop.revaluing("code", String::strip);
        assertThat(Run.against(unlessNegated, "nautobot", "vouchers").exits(1).rules("FAILED"))
                .contains("nautobot.text-exact");
    }

    @Test
    void aSortKeyNeedNotBeOfferedButOneThatIsMustSort() {
        Api onlyByCode = shop.rewriting(
                param -> param.name().equals("ordering") && !param.value().matches("-?code") ? null : param);
        Run.against(onlyByCode, "concrete", "vouchers").exits(0);

        Api backwards = onlyByCode.revaluing("ordering", key -> key.equals("-code") ? "-percent" : key);
        assertThat(Run.against(backwards, "concrete", "vouchers").exits(1).rules("FAILED"))
                .contains("concrete.ordering");
        assertThat(Run.against(shop.ignoring("ordering"), "concrete", "vouchers")
                        .exits(1)
                        .out())
                .contains("Every sort key is ignored");
    }

    @ParameterizedTest
    @ValueSource(strings = {"awx", "concrete"})
    void aTimestampMayBeShownRounded(String dialect) {
        Api rounded = shop.editingRows(row -> {
            Instant exact = Instant.parse(row.path("modification_date").asText());
            row.put("modification_date", exact.truncatedTo(ChronoUnit.SECONDS).toString());
        });

        assertThat(Run.against(rounded, dialect, "books").exits(0).out()).contains("'modification_date' rounded");
    }

    @ParameterizedTest
    @ValueSource(strings = {"awx", "nautobot", "manageiq", "concrete", "bluecat"})
    void anErrorMayHaveAnotherShapeAndAnother4xxStatusButNoOtherClass(String dialect) {
        Api ownErrors = Breakage.onRefusal(shop, Breakage.answering(422, "{\"problem\": \"No.\"}"));
        assertThat(Run.against(ownErrors, dialect, "vouchers").exits(0).rules("ADVICE"))
                .isNotEmpty();

        Run.against(Breakage.onRefusal(shop, Breakage.crashing()), dialect, "vouchers")
                .exits(1);
    }

    @Test
    void aMemberThatRepeatsARelationsKeyTakesNoOperators() {
        Api api = shop.ignoring("author_uid__.*").editingRows(row -> {
            JsonNode author = row.path("author");
            row.set("author_uid", author.isObject() ? author.path("uid") : author);
        });

        Run.against(api, "concrete", "books").exits(0);
    }

    @Test
    void aSizeMayBeFilteredInBytes() {
        Api inBytes = shop.revaluing(
                "filter\\[]",
                filter -> filter.endsWith(".megabytes")
                        ? filter.replace(".megabytes", "")
                        : filter.replaceFirst("^((or )?percent[<>=!]+)\\d+$", "$1-1"));

        assertThat(Run.against(inBytes, "manageiq", "vouchers").exits(0).out()).contains("'percent' takes bytes");
    }

    @Test
    void aLenientServerNeedNotSearchInAChoice() {
        Run.against(shop.ignoring("nosuchfield.*|(binding|level)__(?!n$).*"), "nautobot", "books")
                .exits(0);
    }
}
