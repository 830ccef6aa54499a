package dev.filterable.dialects.writing;

import static dev.filterable.inventory.model.DeviceFilters.ADMINS;
import static dev.filterable.inventory.model.DeviceFilters.NAME;
import static dev.filterable.inventory.model.DeviceFilters.PRICE;
import static dev.filterable.inventory.model.DeviceFilters.SITE;
import static dev.filterable.inventory.model.DeviceFilters.STATUS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Access;
import dev.filterable.Condition;
import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.ListQuery;
import dev.filterable.Lookup;
import dev.filterable.Problem;
import dev.filterable.RequestContext;
import dev.filterable.dialects.Fixture;
import dev.filterable.inventory.model.Device;
import dev.filterable.inventory.model.DeviceFilters;
import dev.filterable.inventory.model.SiteFilters;
import org.junit.jupiter.api.Test;

/** The examples of docs/typed-filters.md. */
class TypedFiltersTest {

    private static boolean pinsStatus(Filter<Device> filter) {
        if (filter instanceof Filter.And<Device> and) {
            return and.operands().stream().anyMatch(operand -> pinsStatus(operand));
        }
        return filter instanceof Filter.Test<Device> test
                && test.field() == STATUS
                && test.condition() instanceof Condition.In;
    }

    private static Filter<Device> parsed(Dialect dialect, String rawQuery) {
        return DeviceFilters.parse(dialect, rawQuery).filter();
    }

    @Test
    void oneWalkServesEveryDialect() {
        assertThat(pinsStatus(parsed(Dialect.NAUTOBOT, "name=a&status=active&status=planned")))
                .isTrue();
        assertThat(pinsStatus(parsed(Dialect.BLUECAT, "filter=status:'active' and name:'a'")))
                .isTrue();
        assertThat(pinsStatus(parsed(Dialect.AWX, "or__status=active&or__name=a")))
                .isFalse();
        assertThat(parsed(Dialect.AWX, "cpu_count__gte=4&site__name=Lyon"))
                .hasToString("cpu_count >= 4 and site has (name = \"Lyon\")");
    }

    @Test
    void noAlternativeGetsAroundAnAddedCondition() {
        ListQuery<Device> visible =
                DeviceFilters.parse(Dialect.AWX, "or__id__gt=0&or__site=2").and(SITE.has(SiteFilters.ID.eq(1L)));

        assertThat(Fixture.list(visible).rows())
                .isNotEmpty()
                .allMatch(device -> device.getSite().getId() == 1);
    }

    @Test
    void accessHidesMembersAndLookups() {
        Access guest = Access.all().without(PRICE, ADMINS).narrow(NAME, Lookup.EXACT);
        RequestContext context = RequestContext.defaults().withAccess(guest);

        assertThat(DeviceFilters.parse(Dialect.AWX, "name=a", context).filter()).isEqualTo(NAME.eq("a"));
        assertThat(DeviceFilters.validate(Dialect.AWX, "price=1&name__contains=a", context))
                .extracting(Problem::code)
                .containsExactly(Problem.Code.UNKNOWN_FIELD, Problem.Code.UNSUPPORTED_LOOKUP);
    }
}
