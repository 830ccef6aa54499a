package dev.filterable.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.filterable.Dialect;
import dev.filterable.InvalidFilterException;
import dev.filterable.Problem;
import dev.filterable.RequestContext;
import dev.filterable.rest.Envelope;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListEndpointTest {
    private static final ClassLoader LOADER = ListEndpointTest.class.getClassLoader();
    private static final RequestContext DEFAULTS = RequestContext.defaults();

    private static ListEndpoint.Builder<Planet> awx() {
        return ListEndpoint.builder(Planet.SCHEMA).dialects(List.of(Dialect.AWX));
    }

    private static EndpointRequest get(String rawQuery) {
        return EndpointRequest.of("GET", "", "/planets", rawQuery);
    }

    @Test
    void hiddenMembersStayHiddenWhateverTheContextAllows() {
        ListEndpoint<Planet> endpoint =
                awx().hiddenMembers(List.of(Planet.MOONS)).build();
        assertThat(endpoint.handle(get("moons=1"), DEFAULTS, Planet::list).status())
                .isEqualTo(400);
        assertThat(endpoint.handle(get(""), DEFAULTS, Planet::list).body())
                .contains("Mars")
                .doesNotContain("moons");
        assertThat(endpoint.options(get(""), DEFAULTS, true).body())
                .contains("name")
                .doesNotContain("moons");
    }

    @Test
    void aMappedPageNeedsTheApplicationsJsonLibrary() {
        ListEndpoint<Planet> endpoint = awx().build();
        EndpointResponse response = endpoint.handle(
                get("name=Mars"),
                DEFAULTS,
                query -> Envelope.of(Planet.list(query).map(Planet::moons)),
                moons -> "{\"moons\":" + moons + "}");
        assertThat(response.body()).endsWith("\"results\":[{\"moons\":2}]}");
        assertThatThrownBy(() -> endpoint.handle(
                        get(""), DEFAULTS, query -> Planet.list(query).map(planet -> planet)))
                .hasMessageContaining("rowAsJson");
    }

    @Test
    void anOwnParameterPassesUnlessTheDialectKnowsIt() {
        ListEndpoint<Planet> endpoint =
                awx().ownParameters(List.of("lang", "name")).build();
        assertThat(Planet.list(endpoint.parse(get("lang=fr&name=Mars"), DEFAULTS))
                        .rows())
                .extracting(Planet::name)
                .containsExactly("Mars");
    }

    @Test
    void aPathVariablePicksAmongTheFive() {
        ListEndpoint<Planet> endpoint =
                ListEndpoint.builder(Planet.SCHEMA).dialectVariable("d").build();
        assertThat(endpoint.dialects()).containsExactly(Dialect.values());
        EndpointResponse response =
                endpoint.handle(get("").withRoute("/{d}/planets", Map.of("d", "odata")), DEFAULTS, Planet::list);
        assertThat(response.status()).isEqualTo(404);
        assertThat(response.body()).contains("awx, nautobot");
        assertThatThrownBy(() -> endpoint.dialect(get(""))).hasMessageContaining("withRoute");
    }

    @Test
    void onlyTheCallersFaultsBecomeResponses() {
        ListEndpoint<Planet> endpoint = awx().build();
        Problem slow = new Problem(Problem.Code.TOO_EXPENSIVE, "", "Too slow.");
        RuntimeException wrapped = new CompletionException(new InvalidFilterException(null, List.of(slow)));
        assertThat(endpoint.error(wrapped, get(""), ErrorFormat.DIALECT)
                        .orElseThrow()
                        .body())
                .isEqualTo("{\"detail\":\"Too slow.\"}");
        assertThat(endpoint.error(wrapped, get(""), ErrorFormat.PROBLEM_DETAILS)
                        .orElseThrow()
                        .headers())
                .containsEntry("Content-Type", "application/problem+json");
        assertThat(EndpointResponse.error(wrapped, ErrorFormat.DIALECT)).isEmpty();
        assertThatThrownBy(() -> endpoint.handle(get(""), DEFAULTS, query -> {
                    throw new IllegalStateException("broken");
                }))
                .hasMessage("broken");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bluecat", "BLUECAT", "BlueCat", "blue-cat", "BLUE_CAT", " bluecat "})
    void aBuiltInDialectIsFoundUnderAnySpellingOfASetting(String name) {
        assertThat(ListEndpoint.dialectNamed(name, LOADER)).isSameAs(Dialect.BLUECAT);
    }

    @Test
    void anUnknownNameFailsTheBuild() {
        ListEndpoint.Builder<Planet> builder = ListEndpoint.builder(Planet.SCHEMA)
                .dialectsNamed(List.of("odata"), LOADER)
                .name("Planets#list");
        assertThatThrownBy(builder::build)
                .isInstanceOf(EndpointException.class)
                .hasMessageContainingAll("Planets#list", "odata", "awx");
    }

    @Test
    void aLinkKeepsSharedVariablesAndEncodesLiterals() {
        ListEndpoint<Planet> one = awx().keyVariable("id").build();
        RowRoutes routes = RowRoutes.builder()
                .add(one, "/{tenant}/les planètes/{ id : \\d{1,3} }")
                .build();
        EndpointRequest request = EndpointRequest.of("GET", "http://sky.test/api", "/a%20b/all", "id=3")
                .withRoute("/{tenant}/all", Map.of("tenant", "a b"));
        Envelope<Planet> page = Envelope.of(Planet.list(awx().build().parse(request, DEFAULTS)));
        assertThat(EndpointResponse.page(routes.withLinks(page, request, null), request, String::valueOf)
                        .body())
                .contains("\"/api/a%20b/les%20plan%C3%A8tes/3\"");
    }
}
