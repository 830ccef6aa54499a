package dev.filterable.dialects.writing;

import static dev.filterable.inventory.model.DeviceFilters.CPU_COUNT;
import static dev.filterable.inventory.model.DeviceFilters.NAME;
import static dev.filterable.inventory.model.DeviceFilters.SITE;
import static dev.filterable.inventory.model.DeviceFilters.schema;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.ListQuery;
import dev.filterable.Quirk;
import dev.filterable.inventory.model.Device;
import dev.filterable.inventory.model.SiteFilters;
import dev.filterable.rest.TargetServer;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** What a caller declares about a server's filters, in every dialect. */
class DeclaredQuirksTest {
    @Test
    void anotherNameIsUsedInFiltersAndOrders() {
        ListQuery<Device> query = ListQuery.of(schema(), CPU_COUNT.gt(2).and(SITE.has(SiteFilters.SLUG.eq("a"))))
                .withOrder(List.of(CPU_COUNT.descending()));

        assertThat(Written.everywhere(dialect -> TargetServer.speaking(dialect)
                        .withFilterName(CPU_COUNT, "cores")
                        .withFilterName(SITE, "place")
                        .write(query)))
                .containsExactly(
                        "cores__gt=2&place__slug=a&order_by=-cores",
                        "cores__gt=2&place=a&sort=-cores",
                        "filter[]=cores>2&filter[]=place.slug='a'&sort_by=cores&sort_order=desc",
                        "cores__gt=2&place__slug=a&ordering=-cores",
                        "filter=cores:gt(2) and place.slug:eq('a')&orderBy=desc(cores)&total=true");
    }

    @Test
    void aSingleValuedFilterNeverGetsAList() {
        assertThat(everywhere(target -> target.withQuirks(CPU_COUNT, Quirk.SINGLE_VALUED), CPU_COUNT.in(List.of(2, 8))))
                .containsExactly(
                        "refused",
                        "refused",
                        "filter[]=cpu_count=2&filter[]=or cpu_count=8",
                        "refused",
                        "filter=cpuCount:eq(2) or cpuCount:eq(8)");
    }

    @Test
    void aFilterThatIgnoresCaseOrTrimsGetsARegularExpressionOrNothing() {
        assertThat(everywhere(target -> target.withQuirks(NAME, Quirk.IGNORES_CASE), NAME.eq("a")))
                .containsExactly("name__regex=^a$", "name__re=^a$", "filter[]=name=~/\\Aa\\z/", "refused", "refused");
        assertThat(everywhere(target -> target.withQuirks(NAME, Quirk.TRIMS_VALUES), NAME.eq("a ")))
                .containsExactly(
                        "name__regex=^a $", "name__re=^a $", "filter[]=name=~/\\Aa \\z/", "refused", "refused");
    }

    @Test
    void quirksAddUpAndLeaveTheEarlierTargetAsItWas() {
        TargetServer plain = TargetServer.speaking(Dialect.BLUECAT);
        TargetServer both = plain.withQuirks(NAME, Quirk.IGNORES_CASE).withQuirks(NAME, Quirk.TRIMS_VALUES);

        assertThat(Written.reason(both, schema(), NAME.eq("a"))).contains("ignores case");
        assertThat(Written.reason(both, schema(), NAME.eq("1 "))).contains("white space");
        assertThat(Written.of(plain, schema(), NAME.eq("a"))).isEqualTo("filter=name:eq('a')");
    }

    @Test
    void aDeclarationThatCannotBeRightIsAnError() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TargetServer.awx().withQuirks(CPU_COUNT, Quirk.IN_MEGABYTES))
                .withMessageContainingAll("AWX", "IN_MEGABYTES");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TargetServer.manageIq().withFilterName(NAME, "or name"))
                .withMessageContaining("letters, digits and underscores");
    }

    private static List<String> everywhere(UnaryOperator<TargetServer> declare, Filter<Device> filter) {
        return Written.everywhere(
                dialect -> declare.apply(TargetServer.speaking(dialect)).write(schema(), filter));
    }
}
