package dev.filterable.dialects.writing;

import static dev.filterable.dialects.writing.Vendors_JobFilters.ARTIFACTS;
import static dev.filterable.dialects.writing.Vendors_JobFilters.CREATED;
import static dev.filterable.dialects.writing.Vendors_JobFilters.GROUPS;
import static dev.filterable.dialects.writing.Vendors_JobFilters.ID;
import static dev.filterable.dialects.writing.Vendors_JobFilters.INVENTORY;
import static dev.filterable.dialects.writing.Vendors_JobFilters.NAME;
import static dev.filterable.dialects.writing.Vendors_JobFilters.TAGS;
import static dev.filterable.dialects.writing.Vendors_JobFilters.TYPE;
import static dev.filterable.dialects.writing.Vendors_JobFilters.schema;
import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Access;
import dev.filterable.Condition;
import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.ListQuery;
import dev.filterable.RequestContext;
import dev.filterable.rest.TargetServer;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What is written for the real AWX, and what is refused. */
class AwxTargetTest {
    private static final TargetServer AWX = TargetServer.awx();
    private static final Filter<Vendors.Group> WEB = Vendors_GroupFilters.NAME.eq("web");
    private static final Filter<Vendors.Group> NOT_SMALL = Vendors_GroupFilters.SIZE.ne(1);

    @Test
    void aNegationStaysBoundWhenALinkSortsTheParameters() {
        assertThat(written(GROUPS.any(WEB.and(NOT_SMALL)))).isEqualTo("groups__name=web&not__groups__size=1");
        // Here "not__" would sort before "tags__".
        assertThat(written(TAGS.any(WEB.and(NOT_SMALL)))).isEqualTo("tags__name=web&or__not__tags__size=1");
        assertThat(Written.of(Dialect.AWX, schema(), TAGS.any(WEB.and(NOT_SMALL))))
                .isEqualTo("tags__name=web&or__not__tags__size=1");
    }

    @Test
    void aNegationStaysUnboundWhenALinkSortsTheParameters() {
        Filter<Vendors.Group> canary = Vendors_GroupFilters.NAME.eq("canary");

        assertThat(written(GROUPS.none(WEB).and(GROUPS.any(canary))))
                .isEqualTo("chain__not__groups__name=web&groups__name=canary");
        assertThat(written(TAGS.none(WEB).or(TAGS.any(canary))))
                .isEqualTo("or__not__tags__name=web&or__tags__name=canary");
        assertThat(reason(GROUPS.none(WEB).or(GROUPS.any(canary)))).contains("sorts the parameters");
    }

    @Test
    void theDialectAloneStillGetsWhatOnlyTheProductMisreads() {
        Filter<Vendors.Job> filter = GROUPS.none(WEB).or(GROUPS.any(Vendors_GroupFilters.NAME.eq("canary")));

        assertThat(Written.of(Dialect.AWX, schema(), filter))
                .isEqualTo("or__not__groups__name=web&or__groups__name=canary");
    }

    @Test
    void aBoundNegationIsRefusedBesideATestOfAnotherRow() {
        assertThat(reason(GROUPS.any(WEB.and(NOT_SMALL)).and(GROUPS.any(Vendors_GroupFilters.SIZE.eq(7)))))
                .contains("the wrong related row");
    }

    @Test
    void nullIsNeverAnItemOfAList() {
        Filter<Vendors.Job> listedOrNone =
                INVENTORY.has(Vendors_GroupFilters.ID.in(List.of(3L, 8L))).or(INVENTORY.isNull());

        assertThat(written(listedOrNone)).isEqualTo("or__inventory__in=3,8&or__inventory__isnull=true");
        assertThat(reason(listedOrNone.and(NAME.eq("a").or(ID.eq(1L))))).contains("one group");
    }

    @Test
    void textIsComparedAndOrderedOnlyUnderAnAcceptedCollation() {
        ListQuery<Vendors.Job> byName = ListQuery.of(schema(), NAME.gte("a")).withOrder(List.of(NAME.ascending()));

        assertThat(reason(NAME.gte("a"))).contains("collation", "withServerCollation()");
        assertThat(Written.refusal(() -> AWX.write(byName)).part()).isEqualTo("order by name");
        assertThat(Written.of(AWX.withServerCollation(), byName)).isEqualTo("name__gte=a&order_by=name");
    }

    @Test
    void ignoringCaseNeverTakesASharpSForTwoLetters() {
        assertThat(written(NAME.icontains("host"))).isEqualTo("name__icontains=host");
        assertThat(written(NAME.iendsWith("s1"))).isEqualTo("name__iregex=s1$");
        assertThat(written(NAME.iexact("ss"))).isEqualTo("name__regex=\\A[Ssſ][Ssſ]\\Z");
        assertThat(reason(INVENTORY.has(Vendors_GroupFilters.NAME.icontains("mass"))))
                .contains("ß");
    }

    @Test
    void regularExpressionsUseOnlyWhatPythonAndPostgresReadAlike() {
        assertThat(written(NAME.regex("^(a|b)[0-9]{2}$"))).isEqualTo("name__regex=^(a|b)[0-9]{2}$");
        assertThat(written(NAME.regex("\\d\\z"))).isEqualTo("name__regex=[0-9]\\Z");
        assertThat(written(NAME.regex("\\bw+"))).isEqualTo("name__regex=(?:\\A|[^0-9A-Z_a-z])w{1,}");
        assertThat(reason(NAME.regex("a\\b."))).contains("regular expression");
    }

    @Test
    void theTypeAndJsonAreTestedOnlyInTheWaysThatWork() {
        assertThat(written(TYPE.eq("job"))).isEqualTo("type__exact=job");
        assertThat(written(TYPE.in(List.of("job", "sync")))).isEqualTo("or__type=job&or__type=sync");
        assertThat(reason(TYPE.startsWith("job"))).contains("only for equality");
        assertThat(reason(ARTIFACTS.matches(new Condition.AsText(
                        Condition.TextForm.WHOLE, new Condition.Text(Condition.Place.ANYWHERE, "a", false)))))
                .contains("JSON");
    }

    @Test
    void aBoundFinerThanAMicrosecondMovesToOne() {
        Instant fine = Instant.parse("2024-01-01T00:00:00.000001500Z");

        assertThat(written(CREATED.gte(fine))).isEqualTo("created__gt=2024-01-01T00:00:00.000001Z");
        assertThat(written(CREATED.lt(fine))).isEqualTo("created__lte=2024-01-01T00:00:00.000001Z");
    }

    @Test
    void aMemberThatTheContextHidesIsRefused() {
        TargetServer guest = AWX.withContext(
                RequestContext.defaults().withAccess(Access.all().without(INVENTORY)));

        assertThat(Written.reason(guest, schema(), INVENTORY.has(WEB))).contains("hides 'inventory'");
    }

    private static String written(Filter<Vendors.Job> filter) {
        return Written.of(AWX, schema(), filter);
    }

    private static String reason(Filter<Vendors.Job> filter) {
        return Written.reason(AWX, schema(), filter);
    }
}
