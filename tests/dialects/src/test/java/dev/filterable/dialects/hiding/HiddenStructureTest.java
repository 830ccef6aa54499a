package dev.filterable.dialects.hiding;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import dev.filterable.CustomField;
import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.InMemory;
import dev.filterable.RequestContext;
import dev.filterable.annotation.FilterField;
import dev.filterable.rest.OpenApi;
import jakarta.persistence.EmbeddedId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Trees, composite keys and maps of custom fields, where a relation hides a part of them. */
class HiddenStructureTest {
    @Filterable
    record Area(
            long id,
            @FilterField(treeParent = true) @JsonIgnoreProperties({"parent", "twin"}) Area parent,
            @JsonIgnoreProperties("twin") Area twin) {}

    @Filterable
    record Seat(@FilterField(key = true) int row, @FilterField(key = true) int number) {}

    @Filterable
    record Device(long id, Map<String, Object> internal, Map<String, Object> labels) {}

    @Filterable
    record Shop(
            long id,
            Area area,
            @JsonIgnoreProperties("parent") Area district,
            @JsonIgnoreProperties("number") Seat seat,
            @JsonIncludeProperties({}) Seat reserved,
            @JsonIgnoreProperties("internal") Device till,
            @JsonIgnoreProperties("labels") Device scale) {}

    record TicketId(int tenant, int serial) {}

    @Filterable
    record Ticket(@EmbeddedId @JsonIgnoreProperties("tenant") TicketId key) {}

    @Filterable
    record Booking(long id, Ticket ticket) {}

    private static final Area EUROPE = new Area(1, null, null);
    private static final Area FRANCE = new Area(2, EUROPE, null);
    private static final List<Shop> SHOPS =
            List.of(new Shop(1, FRANCE, FRANCE, new Seat(3, 77), new Seat(4, 88), null, null));

    private static long shops(String query) {
        return InMemory.list(HiddenStructureTest_ShopFilters.parse(Dialect.NAUTOBOT, query), SHOPS)
                .total();
    }

    @Test
    void aRowStandsForItsDescendantsUnlessTheRelationHidesTheParent() {
        assertThat(shops("area=1")).isEqualTo(1);
        assertThat(shops("district=1")).isZero();
        assertThat(shops("district=2")).isEqualTo(1);
    }

    @Test
    void aTreesOwnRelationThatHidesItselfStillMeansExactlyOneRow() {
        List<Area> areas = List.of(new Area(3, null, EUROPE), new Area(4, null, FRANCE));

        assertThat(InMemory.list(HiddenStructureTest_AreaFilters.parse(Dialect.NAUTOBOT, "twin=1"), areas)
                        .rows())
                .map(Area::id)
                .containsExactly(3L);
    }

    @Test
    void aRelatedRowKeepsItsComponentWhereOnlyRelationsAreHidden() {
        assertThat(OpenApi.document(HiddenStructureTest_AreaFilters.schema(), Dialect.NAUTOBOT))
                .contains("\"NautobotAreaBrief\":")
                .doesNotContain("BriefIn", "Brief2");
    }

    @Test
    void theVisiblePartOfAKeyIsNotTakenForTheKey() {
        assertThat(HiddenStructureTest_ShopFilters.validate(Dialect.AWX, "seat=3"))
                .hasSize(1);
        assertThat(HiddenStructureTest_ShopFilters.validate(Dialect.AWX, "seat__row=3"))
                .isEmpty();
        assertThat(HiddenStructureTest_BookingFilters.validate(Dialect.AWX, "ticket=3"))
                .hasSize(1);
        assertThat(HiddenStructureTest_BookingFilters.validate(Dialect.AWX, "ticket__key_serial=3"))
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aRelationMayHideEverything(Dialect dialect) {
        String query = dialect == Dialect.MANAGEIQ ? "expand=resources&attributes=seat,reserved" : "";

        assertThat(Company.json(InMemory.list(HiddenStructureTest_ShopFilters.parse(dialect, query), SHOPS)))
                .contains("\"seat\":{\"row\":3},\"reserved\":{}");
        assertThat(OpenApi.document(HiddenStructureTest_ShopFilters.schema(), dialect))
                .contains("reserved");
    }

    @Test
    void registeredCustomFieldsStayWithTheirMap() {
        RequestContext context = RequestContext.defaults()
                .withCustomFields(schema -> schema == HiddenStructureTest_DeviceFilters.schema()
                        ? List.of(CustomField.of("cost", CustomField.Type.INTEGER))
                        : List.of());

        assertThat(HiddenStructureTest_ShopFilters.validate(Dialect.BLUECAT, "filter=scale.internal.cost:1", context))
                .isEmpty();
        assertThat(HiddenStructureTest_ShopFilters.validate(Dialect.BLUECAT, "filter=till.internal.cost:1", context))
                .hasSize(1);
        assertThat(HiddenStructureTest_ShopFilters.validate(Dialect.BLUECAT, "filter=till.labels.cost:1", context))
                .hasSize(1);
    }
}
