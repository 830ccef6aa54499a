package dev.filterable.dialects.writing;

import static dev.filterable.dialects.writing.Vendors_DeviceFilters.CREATED;
import static dev.filterable.dialects.writing.Vendors_DeviceFilters.CUSTOM_FIELDS;
import static dev.filterable.dialects.writing.Vendors_DeviceFilters.DEVICE_ROLE;
import static dev.filterable.dialects.writing.Vendors_DeviceFilters.DEVICE_TYPE;
import static dev.filterable.dialects.writing.Vendors_DeviceFilters.FACE;
import static dev.filterable.dialects.writing.Vendors_DeviceFilters.LAST_UPDATED;
import static dev.filterable.dialects.writing.Vendors_DeviceFilters.LATITUDE;
import static dev.filterable.dialects.writing.Vendors_DeviceFilters.LOCATION;
import static dev.filterable.dialects.writing.Vendors_DeviceFilters.MAC_ADDRESS;
import static dev.filterable.dialects.writing.Vendors_DeviceFilters.NAME;
import static dev.filterable.dialects.writing.Vendors_DeviceFilters.PLATFORM;
import static dev.filterable.dialects.writing.Vendors_DeviceFilters.POSITION;
import static dev.filterable.dialects.writing.Vendors_DeviceFilters.RACKS;
import static dev.filterable.dialects.writing.Vendors_DeviceFilters.SERIAL;
import static dev.filterable.dialects.writing.Vendors_DeviceFilters.STATUS;
import static dev.filterable.dialects.writing.Vendors_DeviceFilters.TAGS;
import static dev.filterable.dialects.writing.Vendors_DeviceFilters.schema;
import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.Condition.Comparison;
import dev.filterable.Condition.JsonType;
import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.Quirk;
import dev.filterable.RequestContext;
import dev.filterable.rest.TargetServer;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** What is written for the real Nautobot, and what is refused. */
class NautobotTargetTest {
    private static final TargetServer ONE = TargetServer.nautobot1();
    private static final TargetServer TWO = TargetServer.nautobot2();
    private static final UUID KEY = new UUID(0, 1);
    private static final Filter<Vendors.Slugged> BY_KEY = Vendors_SluggedFilters.ID.eq(KEY);
    private static final Filter<Vendors.Slugged> LEAF = Vendors_SluggedFilters.SLUG.eq("leaf");
    private static final LocalDate DAY = LocalDate.of(2024, 1, 31);

    @Test
    void eachReleaseGetsAUuidUnderItsOwnName() {
        assertThat(written(PLATFORM.has(BY_KEY))).isEqualTo("platform_id=" + KEY);
        assertThat(Written.of(Dialect.NAUTOBOT, schema(), PLATFORM.has(BY_KEY))).isEqualTo("platform_id=" + KEY);
        assertThat(Written.of(TWO, schema(), PLATFORM.has(BY_KEY))).isEqualTo("platform=" + KEY);
        assertThat(written(PLATFORM.isNull())).isEqualTo("platform_id=null");
        assertThat(written(RACKS.any(BY_KEY))).isEqualTo("racks=" + KEY);
    }

    @Test
    void theProductsOwnNamesAreKnown() {
        assertThat(written(TAGS.any(LEAF).and(DEVICE_ROLE.has(LEAF)))).isEqualTo("tag=leaf&role=leaf");
        assertThat(written(DEVICE_ROLE.has(BY_KEY))).isEqualTo("role_id=" + KEY);
        assertThat(written(DEVICE_TYPE.has(LEAF))).isEqualTo("model=leaf");
        assertThat(written(DEVICE_TYPE.has(BY_KEY))).isEqualTo("device_type_id=" + KEY);
        assertThat(reason(STATUS.has(BY_KEY))).contains("natural key");
        assertThat(Written.reason(TWO, schema(), STATUS.has(LEAF))).contains("no slugs");
    }

    @Test
    void theDialectAloneUsesAnIdFilterOnlyWhereVersionOneHasIt() {
        assertThat(Written.of(Dialect.NAUTOBOT, schema(), PLATFORM.has(BY_KEY).or(PLATFORM.isNull())))
                .isEqualTo("platform_id=" + KEY + "&platform_id=null");
        assertThat(Written.of(Dialect.NAUTOBOT, schema(), LOCATION.has(BY_KEY))).isEqualTo("location=" + KEY);
    }

    @Test
    void knownQuirksFollowTheFiltersNameAndNotTheMembers() {
        assertThat(Written.of(ONE.withFilterName(NAME, "serial"), schema(), NAME.iexact("Ab")))
                .isEqualTo("serial=Ab");
        assertThat(Written.reason(ONE.withFilterName(PLATFORM, "region"), schema(), PLATFORM.has(LEAF)))
                .contains("Filter.under");
    }

    @Test
    void onlyTagsCanRequireTwoRelatedRows() {
        Filter<Vendors.Slugged> spine = Vendors_SluggedFilters.SLUG.eq("spine");

        assertThat(written(TAGS.any(LEAF).and(TAGS.any(spine)))).isEqualTo("tag=leaf&tag=spine");
        assertThat(reason(RACKS.any(LEAF).and(RACKS.any(spine)))).contains("a key serves one condition");
    }

    @Test
    void aTreeThatIsNotDeclaredAsOneIsRefused() {
        assertThat(reason(LOCATION.has(LEAF))).contains("Filter.under");
    }

    @Test
    void aKeyThatNoRowHasIsRefusedIfTheContextKnowsTheKeys() {
        List<Vendors.Slugged> platforms = List.of(new Vendors.Slugged(KEY, "leaf"));
        TargetServer informed = ONE.withContext(RequestContext.defaults().withKeys(InMemory.keys(type -> platforms)));

        assertThat(Written.of(informed, schema(), PLATFORM.has(LEAF))).isEqualTo("platform=leaf");
        assertThat(Written.reason(informed, schema(), PLATFORM.has(Vendors_SluggedFilters.SLUG.eq("lief"))))
                .contains("400");
    }

    @Test
    void nullTests() {
        assertThat(written(NAME.isNull())).isEqualTo("name=null");
        assertThat(written(POSITION.isNotNull())).isEqualTo("position__gte=-2147483648");
        assertThat(reason(POSITION.isNull())).contains("no working test for null");
        assertThat(reason(FACE.isNull())).contains("no working test for null");
        assertThat(Written.of(TWO, schema(), POSITION.isNull())).isEqualTo("position__isnull=true");
        assertThat(written(NAME.contains("null"))).isEqualTo("name__re=(?:null)");
    }

    @Test
    void customFields() {
        Condition above = new Condition.Compare(Comparison.GT, BigDecimal.TEN);
        Filter<Vendors.Device> hungry = CUSTOM_FIELDS.matches(new Condition.AtKey("watts", JsonType.NUMBER, above));

        assertThat(written(CUSTOM_FIELDS.isNull("owner"))).isEqualTo("cf_owner=null");
        assertThat(Written.of(Dialect.NAUTOBOT, schema(), CUSTOM_FIELDS.isNull("owner")))
                .isEqualTo("cf_owner=null");
        assertThat(reason(CUSTOM_FIELDS.isNull("owner").not())).contains("not for the opposite");
        assertThat(written(CUSTOM_FIELDS.eq("watts", 5))).isEqualTo("cf_watts=5");
        assertThat(reason(hungry)).contains("as text");
        assertThat(Written.of(TWO, schema(), hungry)).isEqualTo("cf_watts__gt=10");
    }

    @Test
    void datesTakeOneValueAndInclusiveBounds() {
        assertThat(written(CREATED.gt(DAY))).isEqualTo("created__gte=2024-02-01");
        assertThat(written(LAST_UPDATED.lt(Instant.parse("2024-01-01T00:00:00Z"))))
                .isEqualTo("last_updated__lte=2023-12-31T23:59:59.999999Z");
        assertThat(reason(CREATED.in(List.of(DAY, DAY.plusDays(5))))).contains("one request for each");
    }

    @Test
    void aDecimalMustBeWhole() {
        assertThat(written(LATITUDE.gt(new BigDecimal("45.00")))).isEqualTo("latitude__gt=45");
        assertThat(reason(LATITUDE.gt(new BigDecimal("45.5")))).contains("fraction");
    }

    @Test
    void filtersThatIgnoreCaseOrTrim() {
        assertThat(written(SERIAL.iexact("Ab1"))).isEqualTo("serial=Ab1");
        assertThat(written(SERIAL.eq("123"))).isEqualTo("serial=123");
        assertThat(reason(SERIAL.eq("Ab1"))).contains("ignores case");
        assertThat(written(MAC_ADDRESS.iexact("00:1A"))).isEqualTo("mac_address__ie=00:1A");
        assertThat(written(NAME.eq("a "))).isEqualTo("name=a ");
        assertThat(Written.of(TWO, schema(), NAME.icontains("a "))).isEqualTo("name__re=[Aa]\\u0020");
    }

    @Test
    void networksGoUnderTheProductsFiltersWithTheirFamily() {
        Cidr block = Cidr.parse("10.0.0.0/8");

        assertThat(Written.of(ONE, Vendors_PrefixFilters.schema(), Vendors_PrefixFilters.PREFIX.within(block)))
                .isEqualTo("within_include=10.0.0.0/8&family=4");
        assertThat(Written.of(TWO, Vendors_PrefixFilters.schema(), Vendors_PrefixFilters.PREFIX.covers(block)))
                .isEqualTo("contains=10.0.0.0/8&ip_version=4");
        assertThat(Written.of(ONE, Vendors_IpAddressFilters.schema(), Vendors_IpAddressFilters.ADDRESS.within(block)))
                .isEqualTo("parent=10.0.0.0/8&family=4");
    }

    @Test
    void onlyVersionTwoOrders() {
        ListQuery<Vendors.Device> query =
                ListQuery.of(schema(), Filter.always()).withOrder(List.of(POSITION.descending()));

        assertThat(Written.of(TWO, query)).isEqualTo("sort=-position");
        assertThat(Written.refusal(() -> ONE.write(query)).reason()).startsWith("Nautobot 1.6 cannot order");
    }

    @Test
    void declaredQuirksOfRelations() {
        assertThat(Written.of(ONE.withQuirks(PLATFORM, Quirk.NO_ID_FILTER), schema(), PLATFORM.has(BY_KEY)))
                .isEqualTo("platform=" + KEY);
        assertThat(Written.reason(ONE.withQuirks(PLATFORM, Quirk.NATURAL_KEY_ONLY), schema(), PLATFORM.has(BY_KEY)))
                .contains("natural key");
        assertThat(Written.reason(ONE.withQuirks(POSITION, Quirk.NO_LOOKUPS), schema(), POSITION.gt(1)))
                .contains("only tests for equality");
    }

    private static String written(Filter<Vendors.Device> filter) {
        return Written.of(ONE, schema(), filter);
    }

    private static String reason(Filter<Vendors.Device> filter) {
        return Written.reason(ONE, schema(), filter);
    }
}
