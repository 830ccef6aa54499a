package dev.filterable.dialects.writing;

import static dev.filterable.dialects.writing.Written.devices;
import static dev.filterable.dialects.writing.Written.everywhere;
import static dev.filterable.dialects.writing.Written.refusal;
import static dev.filterable.inventory.model.DeviceFilters.CPU_COUNT;
import static dev.filterable.inventory.model.DeviceFilters.CREATION_DATE;
import static dev.filterable.inventory.model.DeviceFilters.CUSTOM_FIELDS;
import static dev.filterable.inventory.model.DeviceFilters.ID;
import static dev.filterable.inventory.model.DeviceFilters.NAME;
import static dev.filterable.inventory.model.DeviceFilters.SITE;
import static dev.filterable.inventory.model.DeviceFilters.STATUS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Access;
import dev.filterable.Condition;
import dev.filterable.Condition.Comparison;
import dev.filterable.Condition.Place;
import dev.filterable.CustomField;
import dev.filterable.Dialect;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.Filterable;
import dev.filterable.ListQuery;
import dev.filterable.Lookup;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.UnwritableQueryException;
import dev.filterable.ValueType;
import dev.filterable.inventory.model.Device;
import dev.filterable.inventory.model.DeviceFilters;
import dev.filterable.inventory.model.SiteFilters;
import dev.filterable.inventory.model.Status;
import dev.filterable.rest.Queries;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RefusalsTest {

    @Filterable(lookups = {Lookup.EXACT, Lookup.IN, Lookup.GTE})
    record Plain(long id, String title, Integer pages) {}

    @Test
    void namesThePartAndTheReason() {
        Filter<Device> filter = STATUS.eq(Status.ACTIVE).and(NAME.eq("a").or(CPU_COUNT.gt(4)));

        UnwritableQueryException refusal = refusal(() -> devices(Dialect.NAUTOBOT, filter));

        assertThat(refusal.dialect()).isEqualTo(Dialect.NAUTOBOT);
        assertThat(refusal.part()).isEqualTo("name = \"a\" or cpu_count > 4");
        assertThat(refusal.reason()).startsWith("Only the values of one key are alternatives");
        assertThat(refusal).hasMessage("NAUTOBOT cannot say `%s`. %s", refusal.part(), refusal.reason());
    }

    @Test
    void blamesTheSmallestPart() {
        Filter<Device> filter = CPU_COUNT.gt(4).or(NAME.eq("a").and(SITE.has(SiteFilters.NAME.icontains("b"))));

        assertThat(refusal(() -> devices(Dialect.BLUECAT, filter)))
                .hasMessage("BLUECAT cannot say `site.name contains \"b\" ignoring case`."
                        + " All of the dialect's operators on text are case-sensitive.");
    }

    @Test
    void makesNoGuessAtATypingSlip() {
        assertThat(refusal(() -> devices(Dialect.BLUECAT, NAME.gte("a"))).reason())
                .isEqualTo("'name' does not take 'ge'. Expected one of: eq, ne, contains, startsWith, endsWith, in.");
    }

    @Test
    void aCommaInAnAwxListWhenTheGroupIsTaken() {
        Filter<Plain> filter = RefusalsTest_PlainFilters.ID
                .eq(1L)
                .or(RefusalsTest_PlainFilters.PAGES.eq(2))
                .and(RefusalsTest_PlainFilters.TITLE.in(List.of("a,b", "c")));

        UnwritableQueryException refusal =
                refusal(() -> Written.of(Dialect.AWX, RefusalsTest_PlainFilters.schema(), filter));

        assertThat(refusal.part()).isEqualTo("title in (\"a,b\", \"c\")");
        assertThat(refusal.reason()).contains("comma");
    }

    @Test
    void onlyOfferedLookupsAreUsed() {
        Schema<Plain> schema = RefusalsTest_PlainFilters.schema();
        Filter<Plain> above = RefusalsTest_PlainFilters.PAGES.matches(new Condition.Compare(Comparison.GT, 4L));
        Filter<Plain> prefix = RefusalsTest_PlainFilters.TITLE.matches(new Condition.Text(Place.START, "a", false));

        assertThat(everywhere(schema, above))
                .containsExactly(
                        "pages__gte=5", "pages__gte=5", "filter[]=pages>=5", "pages__gte=5", "filter=pages:ge(5)");
        assertThat(everywhere(schema, prefix)).containsOnly("refused");
    }

    @Test
    void aFieldThatIsNotExposedIsNotMistakenForOneOfItsName() {
        Field<Device, String> other = new Field<>(Field.of("name", ValueType.STRING, Device::getDescription));

        assertThat(everywhere(other.matches(new Condition.In(List.of("a"))))).containsOnly("refused");
    }

    @Test
    void aHiddenFieldIsRefused() {
        RequestContext server =
                RequestContext.defaults().withAccess(Access.all().without(NAME));
        ListQuery<Device> query = ListQuery.of(DeviceFilters.schema(), NAME.eq("a"));

        assertThat(everywhere(dialect -> Queries.write(dialect, query, server))).containsOnly("refused");
    }

    @Test
    void aCustomFieldMustBeKnownToTheServer() {
        ListQuery<Device> query = ListQuery.of(DeviceFilters.schema(), CUSTOM_FIELDS.eq("floor", 3));
        RequestContext server = RequestContext.defaults()
                .withCustomFields(schema -> List.of(CustomField.of("floor", CustomField.Type.INTEGER)));

        assertThat(refusal(() -> Queries.write(Dialect.NAUTOBOT, query)).reason())
                .contains("declared custom fields");
        assertThat(Queries.write(Dialect.NAUTOBOT, query, server)).isEqualTo("cf_floor=3");
    }

    @Test
    void aNaturalKeyThatNautobotCouldReadAsAnId() {
        assertThat(refusal(() -> devices(Dialect.NAUTOBOT, SITE.has(SiteFilters.SLUG.eq("3"))))
                        .reason())
                .contains("could be read as a UUID or an id");
    }

    @Test
    void whatOneRelatedRowHasIsNotAssumedOfAnother() {
        var inZoneA = Awkward_PartFilters.ZONE.has(Awkward_ZoneFilters.SLUG.eq("a"));
        var aboveOne = Awkward_PartFilters.ZONE.has(Awkward_ZoneFilters.ID.gt(1L));
        var parts = Awkward_BoxFilters.PARTS;
        var filter = parts.any(inZoneA).and(parts.any(aboveOne.not()));

        // The second part may have no zone, which id:le(1) alone would miss.
        assertThat(everywhere(Awkward_BoxFilters.schema(), filter))
                .endsWith("filter=parts.zone.slug:eq('a') and (parts.zone.id:le(1) or parts.zone.id:eq(null))");
    }

    @Test
    void valuesThatNoRequestCanCarry() {
        assertThat(everywhere(NAME.eq("a\0"))).containsOnly("refused");
        assertThat(everywhere(NAME.eq(String.valueOf((char) 0xD83D)))).containsOnly("refused");
        assertThat(everywhere(CREATION_DATE.lt(Instant.MAX))).containsOnly("refused");
        assertThat(everywhere(CREATION_DATE.gte(Instant.MIN).not())).containsOnly("refused");
        assertThat(everywhere(Awkward_BoxFilters.schema(), Awkward_BoxFilters.ORDER.lt(Double.NaN)))
                .containsOnly("refused");
        assertThat(everywhere(Awkward_BoxFilters.schema(), Awkward_BoxFilters.MINE.lt(new BigDecimal("1e999999999"))))
                .containsOnly("refused");
    }

    @Test
    void aRequestPastALimitNamesIt() {
        Filter<Device> filter = ID.in(LongStream.range(0, 10_001).boxed().toList());

        for (Dialect dialect : Dialect.values()) {
            UnwritableQueryException refusal = refusal(() -> devices(dialect, filter));
            assertThat(refusal.reason()).startsWith("The limit ");
            assertThat(refusal.getMessage()).hasSizeLessThan(1000);
        }
    }

    @Test
    void manyAlternativesBecomeOneList() {
        Filter<Device> filter =
                Filter.anyOf(LongStream.range(0, 5000).mapToObj(ID::eq).toList());

        assertThat(devices(Dialect.AWX, filter)).startsWith("id__in=0,1,2,").endsWith(",4999");
    }
}
