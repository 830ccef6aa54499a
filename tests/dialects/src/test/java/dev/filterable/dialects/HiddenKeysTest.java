package dev.filterable.dialects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Access;
import dev.filterable.Dialect;
import dev.filterable.RequestContext;
import dev.filterable.inventory.model.DeviceFilters;
import dev.filterable.inventory.model.SiteFilters;
import dev.filterable.rest.Envelope;
import dev.filterable.rest.OpenApi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A relation's name stands for a key of the related row, which may be hidden. */
class HiddenKeysTest {
    private static final RequestContext ONLY_ID =
            Fixture.CONTEXT.withAccess(Access.all().without(SiteFilters.SLUG, SiteFilters.UID));
    private static final RequestContext NO_KEY =
            Fixture.CONTEXT.withAccess(Access.all().without(SiteFilters.SLUG, SiteFilters.UID, SiteFilters.ID));

    @ParameterizedTest
    @CsvSource({"NAUTOBOT, slug", "NAUTOBOT, uid", "CONCRETE, uid"})
    void aHiddenKeyCannotBeGuessed(Dialect dialect, String key) {
        String query = "site="
                + Http.get(Dialect.AWX, "sites", "").at("/results/0/" + key).asString();
        assertThat(DeviceFilters.validate(dialect, query, Fixture.CONTEXT)).isEmpty();
        assertThat(DeviceFilters.validate(dialect, query, ONLY_ID)).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource(names = {"NAUTOBOT", "CONCRETE"})
    void theIdStandsInForIt(Dialect dialect) {
        assertThat(DeviceFilters.parse(dialect, "site=1", ONLY_ID).filter())
                .isEqualTo(DeviceFilters.parse(Dialect.AWX, "site=1").filter());
    }

    @ParameterizedTest
    @CsvSource({
        "AWX, site__gt=1",
        "AWX, site_id=1",
        "AWX, order_by=site",
        "NAUTOBOT, site=1",
        "NAUTOBOT, site_id=1",
        "NAUTOBOT, sort=site",
        "MANAGEIQ, filter[]=site_id>1",
        "MANAGEIQ, sort_by=site_id"
    })
    void aHiddenIdIsNeitherTestedNorSorted(Dialect dialect, String query) {
        assertThat(DeviceFilters.validate(dialect, query, Fixture.CONTEXT)).isEmpty();
        assertThat(DeviceFilters.validate(dialect, query, NO_KEY)).hasSize(1);
    }

    @Test
    void manageIqShowsNoHiddenId() {
        var query = SiteFilters.parse(Dialect.MANAGEIQ, "expand=resources", NO_KEY);
        assertThat(Http.body(Envelope.of(Fixture.list(query)), "sites")
                        .at("/resources/0")
                        .propertyNames())
                .contains("name")
                .doesNotContain("id", "href");
    }

    @ParameterizedTest
    @EnumSource
    void theDocumentOffersNoHiddenKey(Dialect dialect) {
        assertThat(OpenApi.document(DeviceFilters.schema(), dialect, NO_KEY)).doesNotContain("\"name\":\"site_id\"");
    }
}
