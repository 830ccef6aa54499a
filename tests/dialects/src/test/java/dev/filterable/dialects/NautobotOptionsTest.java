package dev.filterable.dialects;

import static dev.filterable.Dialect.BLUECAT;
import static dev.filterable.Dialect.NAUTOBOT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.CustomField;
import dev.filterable.Problem;
import dev.filterable.RequestContext;
import dev.filterable.Settings;
import dev.filterable.inventory.model.DeviceFilters;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The optional rules and the server settings, which no case reaches. */
class NautobotOptionsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            description__isnull=true                        | description=null
            cpu_count__isnull=False                         | cpu_count__n=null
            site__isnull=1                                  | site=null
            tags__isnull=false                              | tag__n=null
            installed_on=null                               | installed_on__isnull=true
            cf_rack_units=null                              | cf_rack_units__isnull=true
            cf_warranty_end__n=null                         | cf_warranty_end__gte=0001-01-01
            description__empty=false                        | description__re=.
            has_interfaces=false                            | interface_count=0
            has_region=true                                 | region__n=null
            site=1                                          | site=lyon
            site_id=38c0c8fd-8712-48bc-876f-3787b9d179e0    | site=lyon
            tag_id=1&tag_id=2                               | tag=foo&tag=bar
            depth=1&exclude_m2m=true&status=active          | status=active
            ordering=-name                                  | sort=-name
            q=OFFICE                                        | description__ic=office
            """)
    void optionalSpellingsGiveTheSameRows(String optional, String plain) {
        assertThat(Fixture.ids(Fixture.parse(NAUTOBOT, "devices", "limit=0&" + optional)))
                .isNotEmpty()
                .isNotEqualTo(Fixture.ids(Fixture.parse(NAUTOBOT, "devices", "limit=0")))
                .isEqualTo(Fixture.ids(Fixture.parse(NAUTOBOT, "devices", "limit=0&" + plain)));
    }

    @Test
    void aNaturalKeyWinsOverAnIdOfTheSameSpelling() {
        assertThat(Fixture.parse(NAUTOBOT, "interfaces", "device=42").filter())
                .hasToString("device has (name = \"42\")");
        assertThat(Fixture.parse(NAUTOBOT, "interfaces", "device=43").filter()).hasToString("device has (id = 43)");
    }

    @Test
    void lenientModeIgnoresUnknownKeysButNotBadValues() {
        RequestContext lenient =
                RequestContext.defaults().withSettings(Settings.defaults().withStrict(false));
        assertThat(DeviceFilters.parse(NAUTOBOT, "colour=red&name__gt=a&id=1", lenient)
                        .filter())
                .isEqualTo(DeviceFilters.ID.eq(1L));
        assertThat(DeviceFilters.validate(NAUTOBOT, "colour=red&id=x", lenient))
                .extracting(Problem::parameter)
                .containsExactly("id");
    }

    @Test
    void pageSizesAreServerSettings() {
        RequestContext context = RequestContext.defaults()
                .withSettings(Settings.defaults().withDefaultPageSize(5).withMaxPageSize(20));
        assertThat(DeviceFilters.parse(NAUTOBOT, "", context).paging().limit()).isEqualTo(5);
        assertThat(DeviceFilters.parse(NAUTOBOT, "limit=0", context).paging().limit())
                .isEqualTo(20);
    }

    @Test
    void aCustomFieldWorksFromTheMomentThatItIsRegistered() {
        List<CustomField> registered = new ArrayList<>();
        RequestContext context = RequestContext.defaults().withCustomFields(schema -> registered);
        assertThat(DeviceFilters.validate(NAUTOBOT, "cf_floor_no=3", context)).hasSize(1);

        registered.add(CustomField.of("floor_no", CustomField.Type.INTEGER));
        assertThat(DeviceFilters.parse(NAUTOBOT, "cf_floor_no=3", context).filter())
                .isEqualTo(DeviceFilters.CUSTOM_FIELDS.eq("floor_no", 3))
                .isEqualTo(DeviceFilters.parse(BLUECAT, "filter=customFields.floorNo:3", context)
                        .filter());

        registered.clear();
        assertThat(DeviceFilters.validate(NAUTOBOT, "cf_floor_no=3", context)).hasSize(1);
        assertThat(DeviceFilters.validate(BLUECAT, "filter=customFields.floorNo:3", context))
                .hasSize(1);
    }
}
