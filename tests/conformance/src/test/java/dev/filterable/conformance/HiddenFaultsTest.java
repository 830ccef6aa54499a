package dev.filterable.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Faults that pass for something harmless, or lie where rows give no hint. */
class HiddenFaultsTest {
    private static final Pattern INSTANT = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT[\\d:.]+Z");

    @Test
    void instantsReadAnHourLateAreNotTakenForRoundedOnes() {
        Api late = new Bookshop(12).revaluing("filter", filter -> INSTANT.matcher(filter)
                .replaceAll(
                        found -> Instant.parse(found.group()).plusSeconds(3600).toString()));
        assertThat(Run.against(late, "bluecat", "books").exits(1).rules("FAILED"))
                .contains("bluecat.instant");
    }

    @Test
    void anInnerJoinThatLosesRowsOfTheOtherAlternative() {
        Api shop = new Bookshop(30);
        Api joined = shop.when("or__author__(uid|name|born)", call -> shop.answer(call.plus("author__isnull", false)));
        assertThat(Run.against(joined, "awx", "books").exits(1).rules("FAILED")).containsExactly("awx.or");
    }

    @Test
    void manageIqTagsAreTestedThoughRowsDoNotShowThem() {
        Api tagged = new Bookshop(20)
                .revaluing("attributes|filter\\[]", value -> value.replaceAll("\\btags\\b", "topics"))
                .editingRows(row -> {
                    if (row.has("topics")) {
                        row.set("tags", row.remove("topics"));
                    }
                });
        Run.against(tagged, "manageiq", "books").exits(0);

        Api broken = tagged.revaluing("filter\\[]", filter -> filter.startsWith("tags.") ? "" : filter);
        assertThat(Run.against(broken, "manageiq", "books").exits(1).rules("FAILED"))
                .contains("manageiq.to-many");
    }
}
