package dev.filterable.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.InMemory;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Paging;
import dev.filterable.ResultPage;
import dev.filterable.jpa.model.Device;
import dev.filterable.jpa.model.DeviceFilters;
import dev.filterable.jpa.model.Region;
import dev.filterable.jpa.model.RegionFilters;
import dev.filterable.jpa.model.Values;
import dev.filterable.rest.Envelope;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a page costs, and what its SQL is made of. */
class StatementsTest {

    @OnEachDatabase
    void aPageTakesTwoStatementsAtMost(Store store) {
        assertThat(statements(store, Dialect.AWX, "page_size=2&sites__name__gt=a"))
                .hasSize(2);
        assertThat(statements(store, Dialect.AWX, "page_size=2&page=last")).hasSize(2);
        assertThat(statements(store, Dialect.MANAGEIQ, "limit=2&filter[]=id>3")).hasSize(2);
        assertThat(statements(store, Dialect.NAUTOBOT, "limit=2&parent=region-1"))
                .hasSize(2);
    }

    @OnEachDatabase
    void nothingIsCountedWithoutNeed(Store store) {
        assertThat(statements(store, Dialect.BLUECAT, "limit=2"))
                .singleElement()
                .asString()
                .doesNotContain("count(");
        assertThat(statements(store, Dialect.AWX, "id__lt=3"))
                .as("a short page tells the total")
                .hasSize(1);
    }

    @OnEachDatabase
    void aPageFarPastTheEndIsEmptyOrNotFound(Store store) {
        ListQuery<Region> all = ListQuery.of(RegionFilters.schema(), Filter.always());
        for (long offset : List.of(100L, (long) Integer.MAX_VALUE, Long.MAX_VALUE)) {
            store.assertAgrees(all.withPaging(Paging.of(offset, 1000)));
        }
        assertThatThrownBy(() -> statements(store, Dialect.AWX, "page=9"))
                .isInstanceOfSatisfying(InvalidFilterException.class, e -> assertThat(e.status())
                        .isEqualTo(404));
    }

    @OnEachDatabase
    void valuesAreBoundAndManyAreAskedWithExists(Store store) {
        store.list(DeviceFilters.parse(Dialect.CONCRETE, "custom_fields__zebra=4711"));
        assertThat(store.statements()).singleElement().asString().doesNotContain("zebra", "4711");
        store.list(DeviceFilters.parse(
                Dialect.AWX, "name=zebra&description__icontains=zebra&tags__slug__endswith=zebra&cpu_count__gt=4711"));
        assertThat(store.statements())
                .singleElement()
                .asString()
                .contains("exists")
                .doesNotContain("zebra", "4711", "distinct");
    }

    @OnEachDatabase
    void aFilterAndAnOrderShareOneJoinAndAnIdNeedsNone(Store store) {
        assertThat(statements(store, Dialect.AWX, "parent__slug__gt=a&parent__slug__lt=b&order_by=parent__slug")
                        .get(0))
                .containsOnlyOnce("join");
        assertThat(statements(store, Dialect.AWX, "parent=1").get(0)).doesNotContain("join");
    }

    @OnEachDatabase
    void oneShapeServesEveryPage(Store store) {
        ListQuery<Region> query = RegionFilters.parse(Dialect.AWX, "id__gt=1");
        for (int limit : List.of(2, 3, Integer.MAX_VALUE, 2)) {
            for (int offset : List.of(0, 1, 4, 0)) {
                store.assertAgrees(query.withPaging(Paging.of(offset, limit)));
            }
        }
    }

    @OnEachDatabase
    void anEnvelopeNeedsNoSessionAndNoStatementForEachRow(Store store) {
        ListQuery<Device> query = DeviceFilters.parse(Dialect.AWX, "page_size=200");
        ResultPage<Device> page = store.list(store.jpa, query);
        assertThat(page.rows()).hasSizeGreaterThan(50);
        assertThat(store.statements()).as("the page, its labels and its tags").hasSize(3);

        List<?> rendered = (List<?>) Envelope.of(page).body("/devices").get("results");
        List<?> expected = (List<?>) Envelope.of(InMemory.list(query, store.rows.of(Device.class)))
                .body("/devices")
                .get("results");
        for (int i = 0; i < expected.size(); i++) {
            for (String member : List.of("id", "site", "tags", "labels", "warranty")) {
                assertThat(unordered(((Map<?, ?>) rendered.get(i)).get(member)))
                        .isEqualTo(unordered(((Map<?, ?>) expected.get(i)).get(member)));
            }
        }
    }

    @OnEachDatabase
    void aRowKnownByReferenceComesBackWithItsFields(Store store) {
        Region region = store.with(entityManager -> {
            entityManager.getReference(Region.class, 1L);
            return store.jpa
                    .list(RegionFilters.parse(Dialect.AWX, "id=1"), entityManager)
                    .rows()
                    .get(0);
        });
        assertThat(RegionFilters.SLUG.valueOf(region)).isEqualTo("region-1");
    }

    @OnEachDatabase
    void equalOperandsKeepTheirOwnColumnsConverters(Store store) {
        for (Device.Status status : Device.Status.values()) {
            store.assertAgrees(DeviceFilters.STATUS
                    .eq(status)
                    .or(DeviceFilters.WANTED.eq(status))
                    .or(DeviceFilters.PREVIOUS.eq(status)));
        }
        for (BigDecimal amount : Values.AMOUNTS) {
            store.assertAgrees(DeviceFilters.PRICE.eq(amount).or(DeviceFilters.COST.eq(amount)));
            store.assertAgrees(DeviceFilters.COST.gt(amount).and(DeviceFilters.PRICE.gt(amount)));
        }
        store.assertAgrees(DeviceFilters.RETIRED.eq(true).or(DeviceFilters.MANAGED.eq(true)));
    }

    private static Object unordered(Object value) {
        return value instanceof List<?> list ? Set.copyOf(list) : value;
    }

    private static List<String> statements(Store store, Dialect dialect, String rawQuery) {
        store.list(RegionFilters.parse(dialect, rawQuery));
        return store.statements();
    }
}
