package dev.filterable.rsql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Access;
import dev.filterable.ListQuery;
import dev.filterable.RequestContext;
import dev.filterable.ResultPage;
import dev.filterable.Settings;
import dev.filterable.rest.Dialects;
import dev.filterable.rest.Envelope;
import dev.filterable.rest.OpenApi;
import dev.filterable.rest.Responses;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResponsesTest {
    @Test
    void theDialectIsFoundByName() {
        assertThat(Dialects.named("rsql", getClass().getClassLoader())).isInstanceOf(RsqlDialect.class);
    }

    @Test
    void theBodyIsSpringDatasPageWithCamelCaseRows() {
        Access few = Access.only(HostFilters.CPU_COUNT, HostFilters.SITE, Host_SiteFilters.NAME);

        assertThat(Hosts.body("size=1", RequestContext.defaults().withAccess(few)))
                .isEqualTo(
                        """
                        {"content":[{"id":1,"cpuCount":4,"site":{"id":1,"name":"Lyon"}}],\
                        "page":{"size":1,"number":0,"totalElements":6,"totalPages":6}}""");
    }

    @ParameterizedTest
    @CsvSource({
        "'',            20,   0, 6, 1",
        "size=3&page=1, 3,    1, 6, 2",
        "size=4&page=7, 4,    7, 6, 2",
        "size=5000,     2000, 0, 6, 1",
        "filter=id==9,  20,   0, 0, 0"
    })
    void thePageObjectDescribesThePage(String query, int size, int number, int elements, int pages) {
        assertThat(Hosts.body(query, RequestContext.defaults()))
                .endsWith("\"page\":{\"size\":" + size + ",\"number\":" + number + ",\"totalElements\":" + elements
                        + ",\"totalPages\":" + pages + "}}");
    }

    @Test
    void theServersPageSizesApply() {
        RequestContext context = RequestContext.defaults()
                .withSettings(Settings.defaults().withDefaultPageSize(2).withMaxPageSize(3));

        assertThat(Hosts.ids("", context)).containsExactly(1L, 2L);
        assertThat(Hosts.ids("size=50&page=1", context)).containsExactly(4L, 5L, 6L);
    }

    @Test
    void thereAreNoTotalsIfTheApplicationDoesNotCount() {
        ListQuery<Host> query = Hosts.page("page=2", RequestContext.defaults()).query();

        assertThat(Responses.json(Envelope.of(ResultPage.uncounted(query, List.of(), false))
                        .body("http://localhost/hosts")))
                .isEqualTo("{\"content\":[],\"page\":{\"size\":20,\"number\":2}}");
    }

    @Test
    void openApiHasTheGrammarAndWhatTheCallerMayName() {
        RequestContext context =
                RequestContext.defaults().withAccess(Access.all().without(HostFilters.PRICE));

        assertThat(OpenApi.document(HostFilters.schema(), RsqlDialect.INSTANCE, context))
                .contains("constraint =", "`=bt=` for `=between=`", "cpuCount", "site.name", "=inotlike=")
                .contains("totalElements", "application/problem+json")
                .doesNotContain("price", "password", "doorCode", "cpu_count");
    }
}
