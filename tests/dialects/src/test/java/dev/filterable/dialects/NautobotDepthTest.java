package dev.filterable.dialects;

import static dev.filterable.Dialect.NAUTOBOT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Access;
import dev.filterable.Filterable;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.RequestContext;
import dev.filterable.Settings;
import dev.filterable.inventory.model.DeviceFilters;
import dev.filterable.inventory.model.RegionFilters;
import dev.filterable.inventory.model.SiteFilters;
import dev.filterable.rest.Envelope;
import dev.filterable.rest.OpenApi;
import dev.filterable.rest.Queries;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class NautobotDepthTest {
    @Filterable
    static class Ring {
        long id;
        String name = "ring";
        Ring next = this;
        List<String> labels = List.of("round");
    }

    @Filterable
    static class Knot {
        long id;
        Knot left = this;
        Knot middle = this;
        Knot right = this;
    }

    @Filterable
    record Well(long id, int depth, Ring ring) {}

    private static <T> JsonNode row(ListQuery<T> query, T row) {
        return Http.body(Envelope.of(InMemory.list(query, List.of(row))), "rows")
                .at("/results/0");
    }

    private static RequestContext nestingUpTo(int levels) {
        return Fixture.CONTEXT.withSettings(Settings.defaults().withMaxDepth(levels));
    }

    private static JsonNode get(String collection, String rawQuery, RequestContext context) {
        var query = Queries.parse(Fixture.SCHEMAS.get(collection), NAUTOBOT, rawQuery, context);
        return Http.body(Envelope.of(Fixture.list(query)), collection);
    }

    private static JsonNode first(String collection, String rawQuery) {
        return get(collection, "id=1&" + rawQuery, nestingUpTo(10)).at("/results/0");
    }

    /** No other Nautobot request shows a row that is two relations away, so an upgrade must not start to. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 10})
    void theDepthIsIgnoredUntilTheApplicationSwitchesItOn(int depth) {
        assertThat(get("interfaces", "depth=" + depth, Fixture.CONTEXT).get("results"))
                .hasToString(
                        get("interfaces", "", Fixture.CONTEXT).get("results").toString());
    }

    @Test
    void theOpenApiDocumentExplainsTheDepthOnlyWhereItNests() {
        assertThat(OpenApi.document(DeviceFilters.schema(), NAUTOBOT, nestingUpTo(3)))
                .contains("`depth`, from 0 to 3");
        assertThat(OpenApi.document(DeviceFilters.schema(), NAUTOBOT)).doesNotContain("`depth`");
    }

    @Test
    void aNestedRowHasAllButItsToManyRelations() {
        JsonNode device = first("interfaces", "depth=1").get("device");
        assertThat(device.propertyNames())
                .contains("name", "custom_fields", "site")
                .doesNotContain("tags", "interfaces");
        assertThat(device.get("site").propertyNames()).containsExactly("id");
    }

    @Test
    void theListedRowsOwnToManyRelationsAreNested() {
        assertThat(first("sites", "depth=0").at("/devices/0").propertyNames()).containsExactly("id");
        assertThat(first("sites", "depth=2").at("/devices/0/site/name").asString())
                .isEqualTo("Lyon");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-1", "two", "1.5"})
    void aDepthThatIsNoCountIsIgnoredAsALimitIs(String depth) {
        assertThat(first("devices", "depth=" + depth)).isEqualTo(first("devices", ""));
    }

    @ParameterizedTest
    @CsvSource({"0, 10, 0", "3, 10, 3", "11, 10, 10", "99999999999999999999, 10, 10", "5, 2, 2"})
    void aCycleIsFollowedAsFarAsTheRequestAndTheSettingAllow(String sent, int setting, int levels) {
        RequestContext context = nestingUpTo(setting);
        JsonNode ring = row(NautobotDepthTest_RingFilters.parse(NAUTOBOT, "depth=" + sent, context), new Ring());
        assertThat(ring.findValues("name")).hasSize(1 + levels);
        assertThat(ring.at("/next".repeat(levels + 1)).propertyNames()).containsExactly("id");
        assertThat(ring.at("/labels/0").asString()).isEqualTo("round");
    }

    @Test
    void severalCyclesLowerTheDepth() {
        JsonNode knot = row(NautobotDepthTest_KnotFilters.parse(NAUTOBOT, "depth=10", nestingUpTo(10)), new Knot());
        assertThat(knot.findValues("id")).hasSize(1 + 3 + 9 + 27 + 81);
    }

    @Test
    void aFieldNamedDepthStaysAFilter() {
        ListQuery<Well> query = NautobotDepthTest_WellFilters.parse(NAUTOBOT, "depth=2", nestingUpTo(10));
        JsonNode well = row(query, new Well(1, 2, new Ring()));
        assertThat(well.get("ring").propertyNames()).containsExactly("id", "name");
    }

    @Test
    void accessAppliesAtEveryLevel() {
        Access access = Access.all().without(DeviceFilters.PRICE, SiteFilters.SLUG, RegionFilters.PARENT);
        JsonNode device = get("interfaces", "depth=9&id=1", nestingUpTo(10).withAccess(access))
                .at("/results/0/device");
        assertThat(device.propertyNames()).contains("name").doesNotContain("price");
        assertThat(device.get("site").propertyNames()).containsExactly("id", "uid", "name", "region");
        assertThat(device.at("/site/region").propertyNames()).containsExactly("id", "uid", "name", "slug");
    }

    @Test
    void aSecretIsAtNoLevel() {
        assertThat(get("devices", "depth=10", nestingUpTo(10)).toString())
                .contains("username")
                .doesNotContain("password");
    }
}
