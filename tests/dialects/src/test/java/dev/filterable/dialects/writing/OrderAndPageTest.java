package dev.filterable.dialects.writing;

import static dev.filterable.inventory.model.DeviceFilters.CPU_COUNT;
import static dev.filterable.inventory.model.DeviceFilters.DESCRIPTION;
import static dev.filterable.inventory.model.DeviceFilters.NAME;
import static dev.filterable.inventory.model.DeviceFilters.SITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Counting;
import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.ListQuery;
import dev.filterable.Paging;
import dev.filterable.RequestContext;
import dev.filterable.Settings;
import dev.filterable.Sort;
import dev.filterable.inventory.model.Device;
import dev.filterable.inventory.model.DeviceFilters;
import dev.filterable.inventory.model.SiteFilters;
import dev.filterable.rest.Queries;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Five answers stand for AWX, Nautobot, ManageIQ, Concrete and BlueCat. */
class OrderAndPageTest {
    private static final ListQuery<Device> ALL =
            ListQuery.of(DeviceFilters.schema(), Filter.always()).withCounting(Counting.NONE);

    private static List<String> everywhere(ListQuery<Device> query) {
        return Written.everywhere(dialect -> Queries.write(dialect, query));
    }

    @Test
    void orderWithARepeatedKey() {
        assertThat(everywhere(ALL.withOrder(List.of(CPU_COUNT.descending(), NAME.ascending(), CPU_COUNT.ascending()))))
                .containsExactly(
                        "order_by=-cpu_count,name",
                        "sort=-cpu_count,name",
                        "sort_by=cpu_count,name&sort_order=desc,asc",
                        "ordering=-cpu_count,name",
                        "orderBy=desc(cpuCount),name");
    }

    @Test
    void orderThroughARelation() {
        assertThat(everywhere(ALL.withOrder(List.of(SITE.by(SiteFilters.ID.ascending())))))
                .containsExactly(
                        "order_by=site__id", "sort=site", "sort_by=site_id", "ordering=site__id", "orderBy=site.id");
        assertThat(everywhere(ALL.withOrder(List.of(SITE.by(SiteFilters.NAME.ascending())))))
                .containsExactly(
                        "order_by=site__name", "refused", "refused", "ordering=site__name", "orderBy=site.name");
    }

    @Test
    void onlyManageIqIgnoresCaseAndThenForEveryKey() {
        Sort<Device> lowerCase = new Sort<>(List.of(), NAME, false, Sort.Basis.LOWER_CASE);

        assertThat(everywhere(ALL.withOrder(List.of(lowerCase))))
                .containsExactly(
                        "refused",
                        "refused",
                        "sort_by=name&sort_order=asc&sort_options=ignore_case",
                        "refused",
                        "refused");
        assertThat(everywhere(ALL.withOrder(List.of(lowerCase, DESCRIPTION.ascending()))))
                .containsOnly("refused");
    }

    @Test
    void allRowsLeaveThePageToTheServer() {
        assertThat(everywhere(ALL)).containsOnly("");
    }

    @Test
    void aLaterPage() {
        assertThat(everywhere(ALL.withPaging(Paging.of(40, 20))))
                .containsExactly(
                        "page_size=20&page=3",
                        "limit=20&offset=40",
                        "limit=20&offset=40",
                        "c_resp_page_size=20&page=3",
                        "limit=20&offset=40");
    }

    @Test
    void anOffsetThatIsNoMultipleOfThePage() {
        assertThat(everywhere(ALL.withPaging(Paging.of(5, 20))))
                .containsExactly("refused", "limit=20&offset=5", "limit=20&offset=5", "refused", "limit=20&offset=5");
    }

    @Test
    void theLastPage() {
        assertThat(everywhere(ALL.withPaging(new Paging(0, 20, Paging.Mode.LAST))))
                .containsExactly(
                        "page_size=20&page=last", "refused", "refused", "c_resp_page_size=20&page=last", "refused");
    }

    @Test
    void aPageIsNeverCutToTheCap() {
        assertThat(everywhere(ALL.withPaging(Paging.of(0, 250))))
                .containsExactly(
                        "refused", "limit=250", "limit=250", "c_resp_page_size=250&c_resp_nested=false", "limit=250");
        assertThat(everywhere(ALL.withPaging(Paging.of(0, 1001))))
                .containsExactly("refused", "refused", "refused", "refused", "limit=1001");
    }

    @Test
    void aServerMayHaveALargerCap() {
        RequestContext server =
                RequestContext.defaults().withSettings(Settings.defaults().withMaxPageSize(500));

        assertThat(Queries.write(Dialect.AWX, ALL.withPaging(Paging.of(0, 500)), server))
                .isEqualTo("page_size=500");
    }

    @Test
    void blueCatCountsOnlyWhenAsked() {
        assertThat(everywhere(ALL.withCounting(Counting.MATCHES))).containsExactly("", "", "", "", "total=true");
    }

    @Test
    void whatTheApplicationAddedIsWrittenAndTheOriginalTextIsNot() {
        ListQuery<Device> query = DeviceFilters.parse(Dialect.AWX, "name=a&order_by=name")
                .withFilter(NAME.eq("b"))
                .and(CPU_COUNT.gt(4));

        assertThat(Queries.write(Dialect.AWX, query)).isEqualTo("cpu_count__gt=4&name=b&order_by=name&page_size=25");
    }
}
