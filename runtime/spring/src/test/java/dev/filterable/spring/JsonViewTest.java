package dev.filterable.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.Access;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;

@ParameterizedClass
@MethodSource("dev.filterable.spring.Mapper#jacksons")
class JsonViewTest {
    private static final String[] HIDDEN_NAMES = {"salary", "review", "desk", "street", "branch", "budget", "earns"};
    private static final String[] HIDDEN_VALUES = {"90001", "brilliant", "D1", "Elm", "North", "70007"};

    /** For each dialect, the query that shows the most. */
    private static final Map<String, String> DIALECTS = Map.of(
            "awx", "", "nautobot", "", "manageiq", "?expand=resources&attributes=team", "concrete", "", "bluecat", "");

    private static Server server;

    @Parameter
    Mapper mapper;

    static class Callers {
        /** It replaces the access, which must not undo the view. */
        @Bean
        RequestContextCustomizer withoutCities() {
            Access guests = Access.all().without(Staff_EmployeeFilters.HOME_CITY);
            return (context, request) -> request.getHeader("Guest") == null ? context : context.withAccess(guests);
        }

        @Bean
        CreatePermission everyoneCreates() {
            return (request, schema) -> true;
        }
    }

    @BeforeParameterizedClassInvocation
    static void start(Mapper mapper) {
        server = mapper.start(
                List.of(Staff.class, Callers.class),
                "springdoc.api-docs.enabled=true",
                "server.error.include-message=always",
                "spring.web.error.include-message=always",
                "logging.level.root=off");
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"page", "entity", "object", "future"})
    void aViewAppliesWhateverTheReturnType(String path) {
        assertThat(server.get("/awx/" + path + "?id=1").json().get("results").toString())
                .isEqualTo("[{\"id\":1,\"name\":\"Ann\",\"home_city\":\"Oslo\",\"team\":7}]");
        DIALECTS.forEach((dialect, query) -> assertThat(
                        server.get("/" + dialect + "/" + path + query).body())
                .contains("Ann")
                .doesNotContain(HIDDEN_NAMES)
                .doesNotContain(HIDDEN_VALUES));
    }

    @ParameterizedTest
    @ValueSource(strings = {"page", "entity", "object", "future", "plain", "own-rows", "in-map"})
    void whatAViewHidesIsUnknownToRequests(String path) {
        for (String query : List.of(
                "salary__gt=1",
                "order_by=salary",
                "desk=D1",
                "home_street=Elm",
                "bank_branch=North",
                "team__budget=1",
                "earns_over=1")) {
            assertThat(server.get("/awx/no-view?" + query).status()).as(query).isEqualTo(200);
            assertThat(server.get("/awx/" + path + "?" + query).status())
                    .as(query)
                    .isEqualTo(400);
        }
        assertThat(server.get("/awx/" + path + "?salery=1").body())
                .contains("home_city")
                .doesNotContain(HIDDEN_NAMES);
        assertThat(server.get("/awx/" + path + "?search=brilliant").body()).doesNotContain("Ann");
        assertThat(server.get("/awx/" + path + "?team__label=Red&called=Ann").body())
                .contains("Ann");
        for (String dialect : List.of("nautobot", "manageiq")) {
            assertThat(server.send("OPTIONS", "/" + dialect + "/" + path).body())
                    .contains("home_city")
                    .doesNotContain(HIDDEN_NAMES);
        }
    }

    @Test
    void ownRowsAreWhatSpringWritesWithTheView() {
        JsonNode plain = server.get("/awx/plain").json();
        assertThat(plain.toString()).contains("Oslo").doesNotContain(HIDDEN_VALUES);
        assertThat(server.get("/awx/own-rows").json().get("results")).isEqualTo(plain);
        assertThat(server.get("/awx/in-map").json().at("/data/results")).isEqualTo(plain);
    }

    @Test
    void aViewIncludesThoseThatItExtends() {
        assertThat(server.get("/nautobot/internal?salary=90001").body())
                .contains("Ann", "Oslo", "Elm", "North", "70007")
                .doesNotContain("desk");
    }

    @Test
    void aKeyThatTheViewHidesIsHiddenToo() {
        assertThat(server.get("/awx/names?name=Ann").json().get("results").toString())
                .isEqualTo("[{\"name\":\"Ann\",\"team\":{\"label\":\"Red\"}}]");
        for (String query :
                List.of("id=1", "pk=1", "order_by=id", "team=7", "team_id=7", "team__id=7", "order_by=team")) {
            assertThat(server.get("/awx/names?" + query).status()).as(query).isEqualTo(400);
        }
        assertThat(server.get("/nautobot/names?team=7").status()).isEqualTo(400);
        DIALECTS.forEach((dialect, query) -> assertThat(
                        server.get("/" + dialect + "/names" + query).body())
                .contains("Ann")
                .doesNotContain("\"id\"", "names/1", "7"));
    }

    @Test
    void aViewNarrowsWhatTheCustomizersAllow() {
        assertThat(server.get("/awx/page?id=1", "Guest: yes")
                        .json()
                        .get("results")
                        .toString())
                .isEqualTo("[{\"id\":1,\"name\":\"Ann\",\"team\":7}]");
    }

    @Test
    void aParameterOfTheMethodMayBeNamedLikeAHiddenMember() {
        assertThat(server.get("/awx/own-parameter?review=tardy").ids()).containsExactly(1, 2);
    }

    @Test
    void aMemberWithNoViewFollowsTheMappersSetting() {
        try (Server including =
                mapper.start(List.of(Staff.class), mapper.setting("mapper.default-view-inclusion=true"))) {
            for (String path : List.of("/awx/page", "/awx/plain")) {
                assertThat(including.get(path + "?desk=D1").body())
                        .contains("D1")
                        .doesNotContain("D2", "salary");
            }
        }
    }

    @Test
    void aPageThatWasParsedWithoutTheViewIsNotSent() {
        for (String as : List.of("page", "envelope")) {
            Server.Response response = server.get("/awx/self-parsed?as=" + as);
            assertThat(response.status()).isEqualTo(500);
            assertThat(response.body()).contains("parsed without that view").doesNotContain(HIDDEN_VALUES);
        }
        Server.Response nested = server.get("/awx/self-parsed?as=map");
        assertThat(nested.status()).as(nested.body()).isEqualTo(500);
        assertThat(nested.body()).doesNotContain("Ann");
    }

    @Test
    void springdocLeavesOutWhatTheViewHides() {
        JsonNode api = server.get("/v3/api-docs").json();
        for (String dialect : DIALECTS.keySet()) {
            assertThat(documentOf(api, api.get("paths").get("/" + dialect + "/no-view")))
                    .contains("salary");
            assertThat(documentOf(api, api.get("paths").get("/" + dialect + "/page")))
                    .containsIgnoringCase("city")
                    .doesNotContainIgnoringCase(HIDDEN_NAMES);
        }
    }

    /** Returns a part of a document with all the schemas that it leads to. */
    private static String documentOf(JsonNode api, JsonNode part) {
        StringBuilder text = new StringBuilder(part.toString());
        part.findValuesAsText("$ref")
                .forEach(reference -> text.append(documentOf(api, api.at(reference.substring(1)))));
        return text.toString();
    }
}
