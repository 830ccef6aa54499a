package dev.filterable.dialects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Access;
import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.Lookup;
import dev.filterable.Problem;
import dev.filterable.RequestContext;
import dev.filterable.Settings;
import dev.filterable.inventory.model.DeviceFilters;
import dev.filterable.inventory.model.SiteFilters;
import dev.filterable.rest.Envelope;
import dev.filterable.rest.Responses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AccessTest {
    private static final RequestContext NARROW = RequestContext.defaults()
            .withAccess(Access.all()
                    .without(
                            DeviceFilters.PRICE,
                            DeviceFilters.DESCRIPTION,
                            DeviceFilters.MODIFICATION_DATE,
                            SiteFilters.REGION)
                    .narrow(DeviceFilters.CPU_COUNT, Lookup.EXACT));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            AWX      | price__gt=1
            AWX      | order_by=price
            AWX      | site__devices__price=1
            AWX      | cpu_count__gt=1
            AWX      | cpu_count=null
            NAUTOBOT | region=europe
            NAUTOBOT | sort=price
            MANAGEIQ | filter[]=site.region_id=1
            MANAGEIQ | filter[]=cpu_count=[1,2]
            MANAGEIQ | attributes=price
            CONCRETE | timestamp_start=5
            CONCRETE | cpu_count__range=1,2
            BLUECAT  | filter=price:gt(1)
            BLUECAT  | orderBy=site.region.name
            """)
    void whatIsNarrowedAwayIsRefused(Dialect dialect, String query) {
        assertThat(DeviceFilters.validate(dialect, query)).isEmpty();
        assertThat(DeviceFilters.validate(dialect, query, NARROW)).hasSize(1);
    }

    @Test
    void aHiddenFieldIsNeitherSearchedNorSuggested() {
        assertThat(DeviceFilters.parse(Dialect.AWX, "search=office", NARROW).filter())
                .isEqualTo(DeviceFilters.NAME.icontains("office"));
        assertThat(DeviceFilters.validate(Dialect.AWX, "prize=1", NARROW).get(0).message())
                .doesNotContain("price");
    }

    @ParameterizedTest
    @EnumSource
    void aHiddenFieldIsNotRendered(Dialect dialect) {
        var query = DeviceFilters.parse(dialect, dialect == Dialect.MANAGEIQ ? "expand=resources" : "", NARROW);
        assertThat(Http.body(Envelope.of(Fixture.list(query)), "devices").toString())
                .contains("\"status\"")
                .doesNotContain("\"price\"");
        assertThat(Responses.options(dialect, DeviceFilters.schema(), NARROW, true)
                        .toString())
                .doesNotContain("price");
    }

    @Test
    void anAllowListForOneTypeLeavesOtherTypesAlone() {
        RequestContext context =
                RequestContext.defaults().withAccess(Access.all().withOnly(SiteFilters.schema(), SiteFilters.NAME));

        assertThat(DeviceFilters.validate(Dialect.AWX, "price__gt=1&site__name=a&site__id=1&tags__name=b", context))
                .isEmpty();
        assertThat(DeviceFilters.validate(Dialect.AWX, "site__region=1", context))
                .hasSize(1);
        assertThat(SiteFilters.validate(Dialect.AWX, "order_by=region", context))
                .hasSize(1);
    }

    @Test
    void anAllowListForOneTypeOnlyEverHidesMore() {
        Access access = Access.only(SiteFilters.NAME, SiteFilters.REGION, DeviceFilters.NAME, DeviceFilters.PRICE)
                .without(SiteFilters.REGION)
                .narrow(SiteFilters.NAME, Lookup.EXACT)
                .withOnly(SiteFilters.schema(), SiteFilters.NAME, SiteFilters.REGION, SiteFilters.DEVICES)
                .withOnly(DeviceFilters.schema(), DeviceFilters.NAME, DeviceFilters.PRICE)
                .withOnly(DeviceFilters.schema(), DeviceFilters.NAME, DeviceFilters.STATUS);

        assertThat(SiteFilters.schema().members().stream().filter(access::sees))
                .containsExactly(SiteFilters.ID, SiteFilters.NAME);
        assertThat(DeviceFilters.schema().members().stream().filter(access::sees))
                .containsExactly(DeviceFilters.ID, DeviceFilters.NAME);
        assertThat(access.allows(SiteFilters.NAME, Lookup.CONTAINS)).isFalse();
    }

    @Test
    void anAllowListHidesAllElseButKeys() {
        RequestContext context =
                RequestContext.defaults().withAccess(Access.only(DeviceFilters.SITE, SiteFilters.NAME));
        assertThat(DeviceFilters.validate(Dialect.AWX, "id=1&site__name=a&name=a&site__slug=a", context))
                .extracting(Problem::parameter)
                .containsExactly("name", "site__slug");
    }

    @ParameterizedTest
    @EnumSource
    void theApplicationsOwnParametersPass(Dialect dialect) {
        RequestContext context =
                RequestContext.defaults().withSettings(Settings.defaults().withOwnParameters("filter[x]"));
        assertThat(DeviceFilters.validate(dialect, "filter[x]=1")).hasSize(1);
        assertThat(DeviceFilters.parse(dialect, "filter[x]=1", context).filter())
                .isEqualTo(Filter.always());
    }
}
