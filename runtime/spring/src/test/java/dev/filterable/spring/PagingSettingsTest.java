package dev.filterable.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.Naming;
import dev.filterable.PagingStyle;
import dev.filterable.ResultPage;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.data.domain.Pageable;
import org.springframework.data.web.PageableDefault;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The settings that decide how an endpoint pages, and what is said at start-up when they clash. */
class PagingSettingsTest {
    @Filterable(ownParameters = "order_by")
    record Shirt(long id, String brandName, int size) {}

    private static final List<Shirt> SHIRTS =
            List.of(new Shirt(1, "b", 40), new Shirt(2, "a", 42), new Shirt(3, "c", 40));

    @RestController
    @Speaks(Dialect.AWX)
    static class Shirts {
        @GetMapping("/envelope")
        ResultPage<Shirt> envelope(ListQuery<Shirt> query, @RequestParam(required = false) String brandName) {
            return InMemory.list(query, SHIRTS);
        }

        @GetMapping("/as-awx")
        @Speaks(naming = Naming.DIALECT, paging = PagingStyle.DIALECT)
        ResultPage<Shirt> asAwx(
                ListQuery<Shirt> query, @RequestParam(name = "page_size", required = false) String size) {
            return InMemory.list(query, SHIRTS);
        }

        @GetMapping("/old")
        String old(Pageable pageable) {
            return pageable.toString();
        }

        @GetMapping("/new")
        String withFilters(ListQuery<Shirt> query, Pageable pageable) {
            return pageable.toString();
        }

        @GetMapping("/manageiq")
        @Speaks(Dialect.MANAGEIQ)
        String inManageIq(ListQuery<Shirt> query, Pageable pageable) {
            return pageable + " " + query.order().size();
        }

        @GetMapping("/manageiq/validated")
        @Speaks(value = Dialect.MANAGEIQ, paging = PagingStyle.SPRING_DATA)
        String validatedInManageIq(ListQuery<Shirt> query, Pageable pageable) {
            return pageable.toString();
        }

        @GetMapping("/qualified")
        String qualified(ListQuery<Shirt> query, @Qualifier("shirts") @PageableDefault(size = 3) Pageable pageable) {
            return pageable.toString();
        }
    }

    @Test
    void springDatasPropertiesApplyToAPageableAndOursToEveryEndpoint() {
        try (Server server = Server.start(
                List.of(Shirts.class),
                "filterable.naming=camel-case",
                "filterable.paging=spring-data",
                "spring.data.web.pageable.one-indexed-parameters=true",
                "spring.data.web.pageable.page-parameter=number",
                "spring.data.web.pageable.prefix=p.",
                "spring.data.web.pageable.default-page-size=7",
                "spring.data.web.pageable.max-page-size=9",
                "spring.data.web.sort.sort-parameter=by")) {
            for (String query :
                    List.of("", "p.number=0", "p.number=1", "p.number=3&p.size=50", "by=brandName,id,desc")) {
                assertThat(server.get("/new?" + query).body())
                        .startsWith("Page request")
                        .isEqualTo(server.get("/old?" + query).body());
            }
            assertThat(server.get("/new?page=2").status()).isEqualTo(400);
            assertThat(server.get("/qualified?p.shirts_number=2&shirts_by=id").body())
                    .isEqualTo("Page request [number: 1, size 3, sort: id: ASC]");

            assertThat(server.get("/envelope?sort=brandName,desc&page=1&size=2").ids())
                    .containsExactly(2);
            assertThat(server.get("/envelope?brandName=c").ids())
                    .as("a filter that the method reads too")
                    .containsExactly(3);
            assertThat(server.get("/envelope?size__exact=42").ids()).containsExactly(2);
            assertThat(server.get("/as-awx?page=2&page_size=1&brand_name__gt=a&size=40")
                            .ids())
                    .containsExactly(3);
        }
    }

    @Test
    void ownParametersLeaveThePageableToSpringData() {
        try (Server server = Server.start(
                List.of(Shirts.class), "filterable.own-parameters=page,size,sort", "filterable.max-page-size=2")) {
            assertThat(server.get("/new?page=1&size=50&sort=unlisted&page_size=1")
                            .body())
                    .isEqualTo("Page request [number: 1, size 50, sort: unlisted: ASC]");
            assertThat(server.get("/qualified?shirts_size=50").body())
                    .as("capped by our own setting")
                    .contains("size 2,");
        }
    }

    @Test
    void aDialectThatLetsSpringDatasParametersThroughLeavesThePageableToSpringData() {
        try (Server server = Server.start(List.of(Shirts.class))) {
            assertThat(server.get("/manageiq?page=1&size=50&sort=unlisted,desc&sort_by=id")
                            .body())
                    .isEqualTo("Page request [number: 1, size 50, sort: unlisted: DESC] 1");
            assertThat(server.get("/manageiq/validated?sort=unlisted").status()).isEqualTo(400);
            assertThat(server.get("/new?sort=unlisted").status()).isEqualTo(400);
        }
    }

    @Test
    void ownParametersThatClashWithPagingAreReportedWithTheFix() {
        List<String> all =
                StartupLog.of(Mapper.JACKSON_2, List.of(Shirts.class), "filterable.own-parameters=page,lang");
        assertThat(all)
                .anyMatch(line -> line.contains("#withFilters") && line.contains("a Sort that is not validated"));
        List<String> log = all.stream().filter(line -> line.contains("#asAwx")).toList();
        assertThat(log)
                .hasSize(3)
                .allMatch(line -> line.startsWith("WARN") && line.contains("filterable.paging=spring-data"));
        assertThat(log.get(0))
                .contains("filterable.own-parameters names 'page'", "gets the wrong page", "Remove the name");
        assertThat(log.get(1)).contains("reads the parameter 'page_size' itself", "Remove the method's parameter");
        assertThat(log.get(2)).contains("@Filterable(ownParameters) on Shirt names 'order_by'");
    }
}
