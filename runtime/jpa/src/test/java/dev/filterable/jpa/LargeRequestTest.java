package dev.filterable.jpa;

import static dev.filterable.jpa.model.DeviceFilters.CPU_COUNT;
import static dev.filterable.jpa.model.DeviceFilters.CUSTOM_FIELDS;
import static dev.filterable.jpa.model.DeviceFilters.DESCRIPTION;
import static dev.filterable.jpa.model.DeviceFilters.HOST;
import static dev.filterable.jpa.model.DeviceFilters.ID;
import static dev.filterable.jpa.model.DeviceFilters.INSTALLED_ON;
import static dev.filterable.jpa.model.DeviceFilters.NAME;
import static dev.filterable.jpa.model.DeviceFilters.NETWORK;
import static dev.filterable.jpa.model.DeviceFilters.PORTS;
import static dev.filterable.jpa.model.DeviceFilters.PORT_COUNT;
import static dev.filterable.jpa.model.DeviceFilters.PRICE;
import static dev.filterable.jpa.model.DeviceFilters.SITE;
import static dev.filterable.jpa.model.DeviceFilters.STATUS;
import static dev.filterable.jpa.model.DeviceFilters.TAGS;
import static dev.filterable.jpa.model.DeviceFilters.UID;
import static dev.filterable.jpa.model.DeviceFilters.WARRANTY;
import static dev.filterable.jpa.model.DeviceFilters.schema;
import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.ListQuery;
import dev.filterable.Sort;
import dev.filterable.jpa.model.Device;
import dev.filterable.jpa.model.PortFilters;
import dev.filterable.jpa.model.RegionFilters;
import dev.filterable.jpa.model.Site;
import dev.filterable.jpa.model.SiteFilters;
import dev.filterable.jpa.model.TagFilters;
import dev.filterable.jpa.model.Values;
import dev.filterable.jpa.model.WarrantyFilters;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Each database takes the largest requests that the default limits let through, and gives the right rows. */
class LargeRequestTest {
    private static final int PREDICATES = 1_000;
    private static final int LIST_VALUES = 10_000;

    @OnEachDatabase
    void aThousandTestsOfValues(Store store) {
        assertJunctionsAgree(store, i -> ID.eq(2L * i));
        assertJunctionsAgree(store, i -> i % 2 == 0 ? CPU_COUNT.gt(i + 10) : PRICE.lt(BigDecimal.valueOf(-i)));
    }

    @OnEachDatabase
    void aThousandTestsOfText(Store store) {
        assertJunctionsAgree(store, i -> DESCRIPTION.icontains("Eth " + i));
        assertJunctionsAgree(store, i -> CUSTOM_FIELDS.eq(i < 50 ? "owner" : "key" + i, Values.TEXTS.get(i % 50)));
    }

    @OnEachDatabase
    void aThousandRegularExpressions(Store store) {
        assertJunctionsAgree(store, i -> regex("h ?" + i + "$"));
    }

    @OnEachDatabase
    void aThousandBlocks(Store store) {
        assertJunctionsAgree(
                store,
                i -> NETWORK.matches(new Condition.Block(Condition.Nesting.COVERS, Cidr.parse("2001:db8::" + i))));
    }

    @OnEachDatabase
    void aThousandTestsOfRelations(Store store) {
        List<Filter<Device>> tests = IntStream.range(0, PREDICATES)
                .mapToObj(i -> switch (i % 3) {
                    case 0 -> TAGS.any(TagFilters.ID.gt((long) -i));
                    case 1 -> PORTS.any(PortFilters.SPEED.lt(i + 50));
                    default -> SITE.has(SiteFilters.REGION.has(RegionFilters.ID.lt(i + 8L)));
                })
                .toList();
        assertThat(assertListed(store, Filter.allOf(tests))).isPositive();
        assertListed(store, Filter.anyOf(tests).not());
    }

    @OnEachDatabase
    void fiveHundredAlternativesWithASubqueryEach(Store store) {
        List<Filter<Device>> alternatives = IntStream.range(0, PREDICATES / 2)
                .mapToObj(i -> CPU_COUNT.gt(i).and(TAGS.any(TagFilters.DEVICES.any(PORT_COUNT.eq(i)))))
                .toList();
        assertThat(assertListed(store, Filter.anyOf(alternatives))).isPositive();
    }

    @OnEachDatabase
    void aLargeStatementSavesNoPendingChange(Store store) {
        Filter<Device> large =
                Filter.anyOf(IntStream.range(0, 50).mapToObj(CPU_COUNT::gt).toList());
        store.with(entityManager -> {
            entityManager.find(Site.class, 1L).setName("unsaved");
            return store.jpa.list(ListQuery.of(schema(), large), entityManager);
        });
        assertThat(store.list(ListQuery.of(SiteFilters.schema(), SiteFilters.NAME.eq("unsaved")))
                        .rows())
                .isEmpty();
    }

    @OnEachDatabase
    void aThousandRootsOfATree(Store store) {
        assertJunctionsAgree(
                store,
                i -> SITE.has(
                        SiteFilters.REGION.has(Filter.under(RegionFilters.PARENT, RegionFilters.ID.eq(3 + 20L * i)))),
                false);
    }

    @OnEachDatabase
    void listsOfTenThousand(Store store) {
        assertListAgrees(store, ID, i -> 2L * i);
        assertListAgrees(store, DESCRIPTION, i -> "eth" + i);
        assertListAgrees(store, PRICE, BigDecimal::valueOf);
        assertListAgrees(store, INSTALLED_ON, i -> LocalDate.of(2010, 1, 1).plusDays(i));
        assertListAgrees(store, HOST, i -> Cidr.parse("10.0." + i / 256 + "." + i % 256 + "/24"));
        assertListAgrees(
                store, UID, i -> i == 0 ? store.rows.of(Device.class).get(0).getUid() : new UUID(i, i));
    }

    @OnEachDatabase
    void thirtyTwoLevels(Store store) {
        Filter<Device> filter = NAME.startsWith("a");
        for (int level = 0; level < 32; level++) {
            filter = level % 2 == 0
                    ? filter.not().or(ID.eq((long) level))
                    : filter.not().and(ID.gt(level / 4L));
        }
        assertThat(assertListed(store, filter)).isPositive();
    }

    @OnEachDatabase
    void sixRelationsThatFanOut(Store store) {
        for (String name : List.of("a", "no such name")) {
            Filter<Device> filter = NAME.eq(name);
            for (int level = 0; level < 3; level++) {
                filter = TAGS.any(TagFilters.DEVICES.any(filter));
            }
            assertListed(store, filter);
        }
    }

    @OnEachDatabase
    void moreToOnePathsThanOneJoinHolds(Store store) {
        List<Filter<Device>> paths = new ArrayList<>();
        Filter<Device> path = CPU_COUNT.eq(1).or(SITE.has(SiteFilters.NAME.isNull()));
        for (int i = 0; i < 6; i++) {
            path = WARRANTY.has(WarrantyFilters.DEVICE.has(path.or(SITE.has(SiteFilters.NAME.gt("b")))));
            paths.add(path);
        }
        assertThat(assertListed(store, Filter.anyOf(paths))).isPositive();
    }

    @OnEachDatabase
    void aThousandKeysOfOrder(Store store) {
        List<Sort<Device>> order = IntStream.range(0, PREDICATES)
                .mapToObj(i -> i % 2 == 0 ? STATUS.descending() : SITE.by(SiteFilters.NAME.ascending()))
                .toList();
        store.assertAgrees(ListQuery.of(schema(), Filter.always()).withOrder(order));
    }

    @OnEachDatabase
    void textsFarLongerThanTheColumn(Store store) {
        String text = "Жук and ß".repeat(10_000);
        for (Condition.Place place : Condition.Place.values()) {
            assertListed(store, NAME.matches(new Condition.Text(place, text, true)));
            assertListed(store, NAME.matches(new Condition.Text(place, text, false)));
        }
        assertListed(store, NAME.gt(text));
    }

    @OnEachDatabase
    void theLongestRegularExpressions(Store store) {
        for (String pattern : List.of("k".repeat(1000), "(a?){300}c", ".{0,990}c", "(a|b|c)*".repeat(100) + "$")) {
            assertListed(store, NAME.matches(new Condition.Regex(pattern, true, false, false)));
        }
    }

    private static Filter<Device> regex(String pattern) {
        return NAME.matches(new Condition.Regex(pattern, false, false, false));
    }

    private static void assertJunctionsAgree(Store store, IntFunction<Filter<Device>> test) {
        assertJunctionsAgree(store, test, true);
    }

    private static void assertJunctionsAgree(Store store, IntFunction<Filter<Device>> test, boolean alsoAnd) {
        List<Filter<Device>> tests =
                IntStream.range(0, PREDICATES).mapToObj(test).toList();
        assertThat(assertListed(store, Filter.anyOf(tests))).isPositive();
        if (alsoAnd) {
            assertListed(store, Filter.allOf(tests));
        }
    }

    private static void assertListAgrees(Store store, Field<Device, ?> field, IntFunction<Object> value) {
        Filter<Device> in = field.matches(
                new Condition.In(IntStream.range(0, LIST_VALUES).mapToObj(value).toList()));
        assertThat(assertListed(store, in)).isPositive();
        store.assertAgrees(in.not());
    }

    private static int assertListed(Store store, Filter<Device> filter) {
        return store.assertAgrees(ListQuery.of(schema(), filter));
    }
}
