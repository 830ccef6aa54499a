package dev.filterable.dialects;

import static dev.filterable.Dialect.AWX;
import static dev.filterable.Dialect.BLUECAT;
import static dev.filterable.Dialect.CONCRETE;
import static dev.filterable.Dialect.MANAGEIQ;
import static dev.filterable.Dialect.NAUTOBOT;
import static dev.filterable.dialects.Http.BASE;
import static dev.filterable.dialects.Http.get;
import static dev.filterable.dialects.Http.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.Paging;
import dev.filterable.RequestContext;
import dev.filterable.Settings;
import dev.filterable.inventory.model.DeviceFilters;
import dev.filterable.inventory.model.TagFilters;
import dev.filterable.rest.Envelope;
import java.net.URI;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class EnvelopeTest {
    @ParameterizedTest
    @CsvSource({
        "AWX, name__gt=a%26%2Bb&page_size=7, /results, /next",
        "NAUTOBOT, name__nic=a%26%2Bb&limit=7, /results, /next",
        "MANAGEIQ, filter[]=name>a%26%2Bb&limit=7, /resources, /links/next",
        "CONCRETE, name!=a%2Bb&c_resp_page_size=7, /results, /next",
        "BLUECAT, filter=name:ne(\"a%2Bb\")&limit=7, /data, /_links/next/href"
    })
    void nextLinksLeadThroughEveryMatchOnce(Dialect dialect, String first, String rows, String next) {
        List<Long> seen = new ArrayList<>();
        String query = first;
        while (query != null) {
            JsonNode body = get(dialect, "devices", query);
            body.at(rows).forEach(row -> seen.add(row.get("id").asLong()));
            query = body.at(next).isString()
                    ? URI.create(body.at(next).asString()).getRawQuery()
                    : null;
        }
        assertThat(seen)
                .hasSizeBetween(50, 120)
                .isEqualTo(Fixture.ids(Fixture.parse(dialect, "devices", first).withPaging(Paging.ALL)));
    }

    @Test
    void awxLinksAreRelativeAndLowerAnOversizedPage() {
        JsonNode middle = get(AWX, "devices", "page=2");
        assertThat(middle.propertyNames()).containsExactly("count", "next", "previous", "results");
        assertThat(middle.get("count").asInt()).isEqualTo(120);
        assertThat(middle.get("next").asString()).isEqualTo("/v2/devices?page=3");
        assertThat(middle.get("previous").asString()).isEqualTo("/v2/devices?page=1");

        RequestContext small =
                RequestContext.defaults().withSettings(Settings.defaults().withMaxPageSize(50));
        JsonNode last = Http.body(
                Envelope.of(Fixture.list(DeviceFilters.parse(AWX, "page_size=999&page=last", small))), "devices");
        assertThat(last.get("next").isNull()).isTrue();
        assertThat(last.get("previous").asString()).isEqualTo("/v2/devices?page_size=50&page=2");
    }

    @Test
    void awxWithoutCountHoldsOnlyResults() {
        assertThat(get(AWX, "tags", "count_disabled").propertyNames()).containsExactly("results");
    }

    @Test
    void nautobotLinksAreAbsoluteAndDropAZeroOffset() {
        JsonNode body = get(NAUTOBOT, "devices", "offset=3&limit=abc&brief=1");
        assertThat(body.get("count").asInt()).isEqualTo(120);
        assertThat(body.get("next").asString()).isEqualTo(BASE + "devices?brief=1&limit=50&offset=53");
        assertThat(body.get("previous").asString()).isEqualTo(BASE + "devices?brief=1&limit=50");
        assertThat(get(NAUTOBOT, "tags", "").get("previous").isNull()).isTrue();
    }

    @Test
    void manageIqCountsBeforeAndAfterFiltering() {
        String url = BASE + "tags?filter%5B%5D=id%3E1&limit=2&offset=";
        assertThat(get(MANAGEIQ, "tags", "filter[]=id>1&limit=2&offset=1"))
                .isEqualTo(json(
                        """
                        {"name": "tags", "count": 5, "subcount": 2, "subquery_count": 4, "pages": 2,
                         "resources": [{"href": "BASEtags/3", "id": 3}, {"href": "BASEtags/4", "id": 4}],
                         "links": {"self": "URL1", "next": "URL3", "previous": "URL0", "first": "URL0", "last": "URL2"}}
                        """
                                .replace("BASE", BASE)
                                .replace("URL", url)));
        assertThat(get(MANAGEIQ, "tags", "hide=resources").propertyNames())
                .containsExactly("name", "count", "subcount", "pages", "links");
    }

    @Test
    void manageIqCountStaysInsideTheApplicationsScope() {
        var query = TagFilters.parse(MANAGEIQ, "filter[]=id>1").and(TagFilters.ID.lte(3L));
        JsonNode body = Http.body(Envelope.of(Fixture.list(query)), "tags");
        assertThat(body.get("count").asInt()).isEqualTo(3);
        assertThat(body.get("subquery_count").asInt()).isEqualTo(2);
    }

    @Test
    void manageIqAttributesShapeExpandedResources() {
        assertThat(get(MANAGEIQ, "devices", "limit=1&expand=resources")
                        .at("/resources/0")
                        .propertyNames())
                .contains("href", "id", "name", "site_id", "custom_fields")
                .doesNotContain("interface_count", "site", "tags");
        assertThat(get(
                                MANAGEIQ,
                                "devices",
                                "limit=1&expand=resources&attributes=name,interface_count,site.name,admins.username")
                        .at("/resources/0"))
                .isEqualTo(
                        json(
                                """
                        {"href": "https://api.example.com/v2/devices/1", "id": 1, "name": "Sample-rt29", "interface_count": 1,
                         "site": {"name": "Lyon"}, "admins": [{"username": "admin2"}]}
                        """));
        JsonNode added = get(MANAGEIQ, "devices", "limit=1&expand=resources&attributes=admins")
                .at("/resources/0");
        assertThat(added.propertyNames()).contains("name", "status");
        assertThat(added.at("/admins/0").propertyNames())
                .containsExactly("id", "uid", "username", "first_name", "level");
        assertThat(Http.fault(MANAGEIQ, "devices", "attributes=admins.password").status())
                .isEqualTo(400);
    }

    @Test
    void concreteReportsItsPagesAndCapsNestedOutput() {
        JsonNode body = get(CONCRETE, "interfaces", "page=2");
        assertThat(body.get("objects_count").asInt()).isEqualTo(62);
        assertThat(body.get("total_objects_count").asInt()).isEqualTo(187);
        assertThat(body.get("objects_count_per_page").asInt()).isEqualTo(125);
        assertThat(body.get("num_total_pages").asInt()).isEqualTo(2);
        assertThat(body.get("num_current_page").asInt()).isEqualTo(2);
        assertThat(body.get("max_allowed_objects_per_page").asInt()).isEqualTo(250);
        assertThat(body.get("previous").asString()).isEqualTo(BASE + "interfaces?page=1");
        assertThat(body.propertyNames()).doesNotContain("timestamp_start", "timestamp_end", "deleted_uids");
        assertThat(get(CONCRETE, "tags", "name=none").get("num_total_pages").asInt())
                .isEqualTo(1);
    }

    @Test
    void concreteRendersARelatedRowAsAnObjectOrItsUid() {
        JsonNode nested = get(CONCRETE, "devices", "id=1").at("/results/0/site");
        assertThat(nested.get("name").asString()).isEqualTo("Lyon");
        assertThat(get(CONCRETE, "devices", "id=1&c_resp_nested=False").at("/results/0/site"))
                .isEqualTo(nested.get("uid"));
    }

    @Test
    void concreteWindowIsReportedAndCarriedByTheLinks() {
        RequestContext context = RequestContext.defaults()
                .withClock(Clock.fixed(Instant.ofEpochSecond(1_700_000_000L, 500_000_000), ZoneOffset.UTC));
        UUID deleted = new UUID(1, 2);
        var page = Fixture.list(DeviceFilters.parse(CONCRETE, "timestamp_start=5&c_resp_page_size=2", context));
        JsonNode body = Http.body(Envelope.of(page).withDeletedUids(List.of(deleted)), "devices");
        assertThat(body.get("timestamp_start").asInt()).isEqualTo(5);
        assertThat(body.get("timestamp_end").asDouble()).isEqualTo(1_700_000_000.5);
        assertThat(body.get("next").asString())
                .contains("timestamp_end=1700000000.5")
                .contains("page=2");
        assertThat(body.at("/deleted_uids/0").asString()).isEqualTo(deleted.toString());
    }

    @Test
    void blueCatPreviousCoversOnlyTheRowsBeforeThePage() {
        JsonNode body = get(BLUECAT, "devices", "offset=3&limit=10&total=true");
        assertThat(body.get("count").asInt()).isEqualTo(10);
        assertThat(body.get("totalCount").asInt()).isEqualTo(120);
        assertThat(body.at("/_links/prev/href").asString()).isEqualTo("/v2/devices?total=true&offset=0&limit=3");
        assertThat(body.at("/_links/next/href").asString()).isEqualTo("/v2/devices?total=true&offset=13&limit=10");
        assertThat(get(BLUECAT, "tags", "filter=id:0")).isEqualTo(json("{\"count\": 0, \"data\": []}"));
    }

    @Test
    void blueCatRowsAreInCamelCaseAndFieldsChoosesTheirMembers() {
        assertThat(get(BLUECAT, "devices", "filter=id:2")
                        .at("/data/0/customFields/rackUnits")
                        .asInt())
                .isEqualTo(2);
        assertThat(get(BLUECAT, "devices", "fields=memoryMb,site.name")
                        .at("/data/0")
                        .propertyNames())
                .containsExactly("id", "memoryMb", "site");
        assertThat(get(BLUECAT, "tags", "fields=not(id,uid,slug)").at("/data/0").propertyNames())
                .containsExactly("id", "name");
    }

    @Test
    void anApplicationCanRenderRowsItself() {
        var page = Fixture.list(TagFilters.parse(AWX, "id=1"));
        assertThat(Http.body(Envelope.of(page).withRows(tag -> Map.of("label", tag.getName())), "tags")
                        .get("results"))
                .isEqualTo(json("[{\"label\": \"Foo\"}]"));
    }

    @Test
    void withRowsAndMapRunAtOnceAndOnlyOnce() {
        var page = Fixture.list(TagFilters.parse(AWX, "id=1"));
        List<String> seen = new ArrayList<>();
        var envelope = Envelope.of(page).withRows(tag -> seen.add("withRows"));
        var mapped = page.map(tag -> seen.add("map"));
        assertThat(seen).containsExactly("withRows", "map");

        envelope.json(BASE, Object::toString);
        Envelope.of(mapped).json(BASE, Object::toString);
        assertThat(seen).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({
        "AWX, page=2&page_size=3",
        "NAUTOBOT, offset=3&limit=3",
        "MANAGEIQ, offset=3&limit=3&expand=resources&filter[]=id>1",
        "CONCRETE, page=2&c_resp_page_size=3",
        "BLUECAT, offset=3&limit=3&total=true"
    })
    void aMappedPageKeepsItsPagingAndTotals(Dialect dialect, String rawQuery) {
        var page = Fixture.list(DeviceFilters.parse(dialect, rawQuery));
        var mapped = page.map(device -> device.getId()).map(id -> "row " + id);
        assertThat(mapped.rows())
                .hasSize(3)
                .first()
                .isEqualTo("row " + page.rows().get(0).getId());
        assertThat(Envelope.of(mapped).body(BASE))
                .isEqualTo(Envelope.of(page)
                        .withRows(device -> "row " + device.getId())
                        .body(BASE))
                .containsValue(mapped.rows());
    }

    @Test
    void manageIqStillLinksToMappedRowsThatItDoesNotExpand() {
        var page = Fixture.list(TagFilters.parse(MANAGEIQ, "limit=2"));
        assertThat(Envelope.of(page.map(tag -> tag.getName())).body(BASE))
                .isEqualTo(Envelope.of(page).body(BASE));
    }

    @Test
    void aBackEndLearnsWhichRelationsTheEnvelopeReads() {
        assertThat(Envelope.relationsRead(DeviceFilters.parse(MANAGEIQ, ""))).isEmpty();
        assertThat(Envelope.relationsRead(DeviceFilters.parse(BLUECAT, "fields=tags")))
                .containsExactly(DeviceFilters.TAGS);
    }
}
