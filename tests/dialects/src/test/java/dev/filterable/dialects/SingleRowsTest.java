package dev.filterable.dialects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.filterable.Access;
import dev.filterable.Cidr;
import dev.filterable.Dialect;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.Filterable;
import dev.filterable.InMemory;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Lookup;
import dev.filterable.RequestContext;
import dev.filterable.ResultPage;
import dev.filterable.RowUrls;
import dev.filterable.Schema;
import dev.filterable.Settings;
import dev.filterable.Trait;
import dev.filterable.ValueType;
import dev.filterable.inventory.model.Device;
import dev.filterable.inventory.model.DeviceFilters;
import dev.filterable.inventory.model.SiteFilters;
import dev.filterable.rest.Envelope;
import dev.filterable.rest.Queries;
import dev.filterable.rest.SingleRows;
import java.math.BigDecimal;
import java.net.URI;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

class SingleRowsTest {
    private static final String BASE = "https://api.example.com/";
    private static final RowUrls ALL_TYPES = (schema, key) -> BASE + schema.name() + "/" + key;
    private static final Device FIRST =
            Fixture.DATA.rows(Device.class).iterator().next();

    @Filterable
    record Bookmark(long id, String url) {}

    private record Keyed<V>(V key) {}

    private static ListQuery<Device> device(Dialect dialect, Object key, String rawQuery, Access access) {
        RequestContext context = Fixture.CONTEXT
                .withAccess(access)
                .withSettings(Settings.defaults().withMaxDepth(1));
        return SingleRows.parse(DeviceFilters.schema(), dialect, key.toString(), rawQuery, context);
    }

    private static JsonNode body(ResultPage<?> page, RowUrls urls) {
        return Http.json(Envelope.of(page).withRowUrls(urls).json(BASE + "request", Object::toString));
    }

    private static void assertNotFound(ListQuery<Device> query) {
        assertThatThrownBy(() -> Fixture.list(query))
                .isInstanceOfSatisfying(InvalidFilterException.class, fault -> assertThat(fault.status())
                        .isEqualTo(404));
    }

    @Test
    void theApplicationsConditionsAndTheRequestsFiltersApply() {
        ListQuery<Device> query = device(Dialect.AWX, 2, "page=7&order_by=name", Access.all());
        assertThat(Fixture.ids(query.withFilter(Filter.always()))).containsExactly(2L);
        assertNotFound(query.and(DeviceFilters.ID.gt(2L)));
        assertNotFound(device(Dialect.AWX, 2, "id__gt=2", Access.all()));
    }

    @ParameterizedTest
    @EnumSource
    void aKeyThatTheCallerMayNotTestNamesNoRow(Dialect dialect) {
        assertNotFound(device(dialect, 1, "", Access.all().without(DeviceFilters.ID)));
        assertNotFound(device(dialect, 1, "", Access.all().narrow(DeviceFilters.ID, Lookup.ISNULL)));
        assertNotFound(device(dialect, FIRST.getUid(), "", Access.only(DeviceFilters.NAME)));
    }

    @ParameterizedTest
    @CsvSource({"AWX,''", "NAUTOBOT,''", "NAUTOBOT,depth=0", "MANAGEIQ,attributes=site", "CONCRETE,''", "BLUECAT,''"})
    void aHiddenKeyIsInNoLink(Dialect dialect, String rawQuery) {
        Access access = Access.all().without(DeviceFilters.ID, SiteFilters.ID, SiteFilters.UID);
        String body = body(Fixture.list(device(dialect, FIRST.getUid(), rawQuery, access)), ALL_TYPES)
                .toString();
        assertThat(body)
                .contains("/Device/" + FIRST.getUid(), FIRST.getSite().getName())
                .doesNotContain("/Device/1\"", "/Site/");
    }

    @Test
    void onlyTheTypesThatAreServedHaveLinks() {
        RowUrls sitesOnly = (schema, key) -> schema == SiteFilters.schema() ? BASE + "sites/" + key : null;
        JsonNode row = body(Fixture.list(device(Dialect.NAUTOBOT, 1, "", Access.all())), sitesOnly);
        assertThat(row.get("tags")).isNotEmpty();
        assertThat(row.findValuesAsString("url")).containsExactly(BASE + "sites/1");
    }

    @ParameterizedTest
    @CsvSource({"name,false", "'name,_links',true", "not(name),true", "not(_links),false"})
    void blueCatsFieldsChooseTheLinksToo(String fields, boolean shown) {
        ListQuery<Device> query = device(Dialect.BLUECAT, 1, "fields=" + fields, Access.all());
        assertThat(body(Fixture.list(query), ALL_TYPES).has("_links")).isEqualTo(shown);
    }

    @Test
    void aFieldNamedLikeTheLinkKeepsItsValue() {
        ListQuery<Bookmark> query = SingleRowsTest_BookmarkFilters.parse(Dialect.NAUTOBOT, "");
        JsonNode page = body(InMemory.list(query, List.of(new Bookmark(1, "mailto:a"))), ALL_TYPES);
        assertThat(page.at("/results/0/url").asString()).isEqualTo("mailto:a");
    }

    @Test
    void theApplicationsOwnRowIsTheWholeBody() {
        Envelope<Device> envelope = Envelope.of(Fixture.list(device(Dialect.MANAGEIQ, 7, "", Access.all())))
                .withRows(Device::getId);
        assertThat(envelope.json(BASE, id -> "[" + id + "]")).isEqualTo("[7]");
        assertThatThrownBy(() -> envelope.body(BASE)).hasMessageContaining("Call json");
    }

    @Test
    void keysOfEveryKindComeBackFromTheirLinks() {
        assertLinksWork(ValueType.INT, List.of(0, -7, Integer.MAX_VALUE));
        assertLinksWork(ValueType.BIG_DECIMAL, List.of(new BigDecimal("1.50"), new BigDecimal("1E+3")));
        assertLinksWork(ValueType.DOUBLE, List.of(0.1, 1e-30));
        assertLinksWork(ValueType.BOOLEAN, List.of(true, false));
        assertLinksWork(ValueType.UUID, List.of(new UUID(1, 2), new UUID(3, 4)));
        assertLinksWork(ValueType.enumOf(DayOfWeek.values()), List.of(DayOfWeek.values()));
        assertLinksWork(ValueType.LOCAL_DATE, List.of(LocalDate.of(2024, 2, 29), LocalDate.of(1, 1, 1)));
        assertLinksWork(ValueType.INSTANT, List.of(Instant.EPOCH, Instant.ofEpochSecond(5, 123_456_789)));
        assertLinksWork(ValueType.NETWORK, List.of(Cidr.parse("10.0.0.0/8"), Cidr.parse("2001:db8::/32")));
    }

    @Test
    void anyTextComesBackFromItsLink() {
        List<String> pieces = List.of(
                "~", "2F", "7E", "2E", "20", "28", "/", ".", "%", ";", "\\", " ", "+", "?#", "\n", "\u2028", "é😀");
        Random random = new Random(1);
        List<String> keys = Stream.generate(() -> random.ints(random.nextInt(5), 0, pieces.size())
                        .mapToObj(pieces::get)
                        .collect(Collectors.joining()))
                .distinct()
                .limit(900)
                .toList();
        assertThat(keys).contains("", "~", ".", "..", "~2F");
        assertLinksWork(ValueType.STRING, keys);
    }

    @SuppressWarnings("unchecked") // A class literal has no type arguments.
    private static <V> void assertLinksWork(ValueType<V> type, List<V> keys) {
        Schema<Keyed<V>> schema = Schema.builder((Class<Keyed<V>>) (Class<?>) Keyed.class)
                .add(new Field<>(Field.<Keyed<V>, V>of("id", type, Keyed::key).is(Trait.KEY)))
                .build();
        List<Keyed<V>> rows = keys.stream().map(Keyed::new).toList();
        RequestContext context = RequestContext.defaults();
        ResultPage<Keyed<V>> page = InMemory.list(Queries.parse(schema, Dialect.NAUTOBOT, "limit=0", context), rows);
        List<String> urls = body(page, ALL_TYPES).findValuesAsString("url");
        assertThat(urls).hasSameSizeAs(keys);
        for (int i = 0; i < urls.size(); i++) {
            String segment = URI.create(urls.get(i)).normalize().getPath().substring("/Keyed/".length());
            assertThat(segment).isNotEmpty().doesNotContain("/", "\\", "%", ";", "\n");
            assertThat(InMemory.list(SingleRows.parse(schema, Dialect.NAUTOBOT, segment, "", context), rows)
                            .rows())
                    .as(urls.get(i))
                    .containsExactly(page.rows().get(i));
        }
    }
}
