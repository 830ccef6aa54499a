package dev.filterable.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Counting;
import dev.filterable.Filter;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.Paging;
import dev.filterable.ResultPage;
import dev.filterable.jpa.model.Device;
import dev.filterable.jpa.model.DeviceFilters;
import dev.filterable.jpa.model.NoteFilters;
import dev.filterable.jpa.model.Region;
import dev.filterable.jpa.model.RegionFilters;
import dev.filterable.jpa.model.Router;
import dev.filterable.jpa.model.Site;
import dev.filterable.jpa.model.SiteFilters;
import dev.filterable.jpa.model.Stored;
import dev.filterable.jpa.model.Tag;
import dev.filterable.jpa.model.TagFilters;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Rows that the application hides do not exist: not on pages, in counts, as keys or as related rows. */
class VisibilityTest {
    private static final RowCondition<Stored> TENANT = (row, query, builder) -> builder.notEqual(row.get("tenant"), 0);

    private static boolean isVisible(Stored row) {
        return row != null && row.getTenant() != 0;
    }

    @OnEachDatabase
    void itBoundsThePageAndBothCounts(Store store) {
        ListQuery<Device> query = ListQuery.of(DeviceFilters.schema(), DeviceFilters.CPU_COUNT.gt(1))
                .and(DeviceFilters.ID.gt(5L))
                .withCounting(Counting.MATCHES_AND_COLLECTION);
        List<Device> visible = store.rows.of(Device.class).stream()
                .filter(VisibilityTest::isVisible)
                .toList();
        for (Paging paging : List.of(Paging.of(2, 3), Paging.ALL)) {
            ResultPage<Device> expected = InMemory.list(query.withPaging(paging), visible);
            assertSame(store.list(store.jpa.withVisible(Stored.class, TENANT), query.withPaging(paging)), expected);
        }
    }

    @OnEachDatabase
    void aConditionThatJoinsManyRepeatsNoRow(Store store) {
        RowCondition<Device> tagged =
                (device, query, builder) -> builder.gt(device.join("tags").get("id"), 2);
        ListQuery<Device> query = ListQuery.of(DeviceFilters.schema(), DeviceFilters.ID.gt(5L))
                .withCounting(Counting.MATCHES_AND_COLLECTION);
        for (Paging paging : List.of(Paging.of(0, 10), new Paging(0, 10, Paging.Mode.LAST))) {
            ListQuery<Device> paged = query.withPaging(paging);
            assertSame(
                    store.with(entityManager -> store.jpa.list(paged, tagged, entityManager)),
                    InMemory.list(
                            paged.and(DeviceFilters.TAGS.any(TagFilters.ID.gt(2L))), store.rows.of(Device.class)));
        }
    }

    @OnEachDatabase
    void aHiddenKeyIsUnknown(Store store) {
        JpaBackEnd jpa = store.jpa.withVisible(Stored.class, TENANT);
        Set<Object> slugs = Set.of("tag-1", "tag-3", "TAG-2", "tag-2 ", "none");
        assertThat(store.<Set<Object>>with(em -> jpa.keys(em).existing(TagFilters.schema(), TagFilters.SLUG, slugs)))
                .containsExactly("tag-1");
        assertThat(store.<Set<Object>>with(
                        em -> store.jpa.keys(em).existing(TagFilters.schema(), TagFilters.SLUG, slugs)))
                .containsOnly("tag-1", "tag-3");
        assertThat(store.<Set<Object>>with(
                        em -> jpa.keys(em).existing(NoteFilters.schema(), NoteFilters.ID, Set.of(1L, 99L))))
                .containsExactly(1L);
    }

    @OnEachDatabase
    void aHiddenRelatedRowIsAbsent(Store store) {
        JpaBackEnd jpa = store.jpa
                .withVisible(Site.class, (site, query, builder) -> builder.notEqual(site.get("tenant"), 0))
                .withVisible(Tag.class, (tag, query, builder) -> builder.equal(tag.get("id"), 1L));
        assertRows(store, jpa, DeviceFilters.SITE.has(SiteFilters.ID.eq(3L)), Filter.never());
        assertRows(
                store,
                jpa,
                DeviceFilters.SITE.isNull(),
                DeviceFilters.SITE
                        .has(SiteFilters.ID.in(List.of(1L, 2L, 4L, 5L, 7L, 8L)))
                        .not());
        assertRows(store, jpa, DeviceFilters.TAGS.isNotEmpty(), DeviceFilters.TAGS.any(TagFilters.ID.eq(1L)));
    }

    @OnEachDatabase
    void aHiddenRelatedRowSortsAsNull(Store store) {
        JpaBackEnd jpa =
                store.jpa.withVisible(Site.class, (site, query, builder) -> builder.notEqual(site.get("tenant"), 0));
        ListQuery<Device> query = ListQuery.of(DeviceFilters.schema(), Filter.always())
                .withOrder(List.of(DeviceFilters.SITE.by(SiteFilters.ID.ascending())));
        List<Device> expected = store.rows.of(Device.class).stream()
                .sorted(Comparator.comparing(device -> {
                    Site site = DeviceFilters.SITE.related(device);
                    return isVisible(site) ? site.getId() : Long.MAX_VALUE;
                }))
                .toList();
        assertThat(Store.ids(store.list(jpa, query).rows())).isEqualTo(Store.ids(expected));
    }

    @OnEachDatabase
    void aHiddenRowCutsTheTree(Store store) {
        ListQuery<Region> query =
                ListQuery.of(RegionFilters.schema(), Filter.under(RegionFilters.PARENT, RegionFilters.ID.eq(1L)));
        assertThat(Store.ids(store.list(query).rows())).containsExactly("1", "3", "4", "5", "6", "7", "9");
        assertThat(Store.ids(store.list(store.jpa.withVisible(Stored.class, TENANT), query)
                        .rows()))
                .containsExactly("1", "4");
    }

    @OnEachDatabase
    void aConditionOnASubtypeHidesItsRowsAlone(Store store) {
        JpaBackEnd jpa =
                store.jpa.withVisible(Router.class, (router, query, builder) -> builder.equal(router.get("id"), 8L));
        assertRows(
                store,
                jpa,
                DeviceFilters.ID.lt(10L),
                DeviceFilters.ID.lt(10L).and(DeviceFilters.ID.eq(4L).not()));
    }

    private static void assertRows(Store store, JpaBackEnd jpa, Filter<Device> filter, Filter<Device> sameAs) {
        assertThat(Store.ids(store.list(jpa, ListQuery.of(DeviceFilters.schema(), filter))
                        .rows()))
                .isEqualTo(Store.ids(
                        InMemory.list(ListQuery.of(DeviceFilters.schema(), sameAs), store.rows.of(Device.class))
                                .rows()));
    }

    private static void assertSame(ResultPage<Device> actual, ResultPage<Device> expected) {
        assertThat(Store.ids(actual.rows())).isNotEmpty().isEqualTo(Store.ids(expected.rows()));
        assertThat(actual.total()).isEqualTo(expected.total());
        assertThat(actual.collectionSize()).isEqualTo(expected.collectionSize());
    }
}
