package dev.filterable.jakarta;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.InvalidFilterException;
import dev.filterable.contract.Answer;
import dev.filterable.contract.Client;
import dev.filterable.contract.Shop;
import dev.filterable.jakarta.feature.FilterableFeature;
import dev.filterable.jakarta.shop.CatchAll;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import org.glassfish.jersey.CommonProperties;
import org.glassfish.jersey.server.ResourceConfig;
import org.glassfish.jersey.server.filter.RolesAllowedDynamicFeature;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResourcesTest {
    @AutoClose
    private static final Jersey JERSEY = Jersey.start(
            new ResourceConfig(
                            Resources.Workers.class,
                            Resources.Implementation.class,
                            Resources.Books.class,
                            Resources.Elsewhere.class)
                    .registerClasses(
                            Resources.Second.class,
                            Resources.First.class,
                            Resources.Counts.class,
                            Resources.ReturnsNull.class)
                    .registerClasses(Resources.TooLate.class, RolesAllowedDynamicFeature.class, CatchAll.class)
                    .property("filterable.dialect", "AWX"),
            "");

    private final Client client = JERSEY.client();

    @Test
    void aGenericBaseClassListsItsSubclassesType() {
        assertThat(client.get("/workers?name=Ann").ids()).containsExactly(1);
        assertThat(client.get("/workers?title=Dune").status()).isEqualTo(400);
    }

    @Test
    void membersThatJsonBindingHidesStayHidden() {
        assertThat(client.get("/workers").body()).contains("Ann", "Red").doesNotContain("90001", "70007");
        assertThat(client.get("/workers?salary__gt=1").status()).isEqualTo(400);
        assertThat(client.get("/workers?sort=salary").status()).isEqualTo(400);
    }

    @Test
    void aPageThatWasParsedByHandIsSentOnlyIfItHidesThem() {
        Answer careless = client.get("/workers/parsed-by-hand");
        assertThat(careless.status()).isEqualTo(500);
        assertThat(careless.body()).doesNotContain("90001");
        assertThat(client.get("/workers/parsed-by-hand?hide=true").body())
                .contains("Ann")
                .doesNotContain("90001");
    }

    @Test
    void annotationsAreInheritedFromAnInterface() {
        Answer answer = client.get("/contract/2?lang=fr");
        assertThat(answer.json().path("title").asText()).isEqualTo("Dune Messiah");
        assertThat(answer.json().path("url").asText()).isEqualTo("/contract/2/");
    }

    @Test
    void parametersOfBeansAndOfTheResourceAreItsOwn() {
        assertThat(client.get("/books/export?id__lt=3&separator=:&theme=dark").body())
                .isEqualTo("2:dark");
    }

    @ParameterizedTest
    @CsvSource({"GET, ?id=1, 200", "GET, ?titel=x, 400", "OPTIONS, '', 200"})
    void aRefusedCallerLearnsNothing(String method, String query, int statusOfAdmin) {
        int calls = Resources.Counts.CALLS.get();
        Answer refused = client.send(method, "/books/guarded" + query, Shop.USER_HEADER + ": guest");
        assertThat(refused.status()).isEqualTo(403);
        assertThat(refused.body()).doesNotContain("title");
        assertThat(Resources.Counts.CALLS).hasValue(calls);

        Answer allowed = client.send(method, "/books/guarded" + query, Shop.USER_HEADER + ": admin");
        assertThat(allowed.status()).isEqualTo(statusOfAdmin);
        assertThat(allowed.body()).contains("title");
    }

    @Test
    void anOptionsMethodOfTheApplicationWins() {
        assertThat(client.send("OPTIONS", "/books/described").body()).isEqualTo("my own description");
    }

    @Test
    void optionsNeverCallsAMethodThatWasMatchedInAListsPlace() {
        assertThat(client.get("/books/rooms/1/2").body()).contains("Dune Messiah");
        Answer options = client.send("OPTIONS", "/books/rooms/1/2");
        assertThat(options.status()).isEqualTo(200);
        assertThat(options.body()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/books/xml?id=1", "/books/suspended?id=1", "/books/by-hand?filter=id:eq(1)"})
    void aPageIsAnEnvelopeHoweverItIsReturned(String target) {
        Answer answer = client.get(target);
        assertThat(answer.mediaType()).isEqualTo("application/json");
        assertThat(answer.ids()).containsExactly(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/books/in-map", "/books/in-object"})
    void aPageInsideAnotherObjectIsNeverSent(String path) {
        Answer answer = client.get(path);
        assertThat(answer.status()).isEqualTo(500);
        assertThat(answer.body())
                .contains("returned a page inside", "Return the page itself")
                .doesNotContain("Dune");
    }

    @Test
    void otherObjectsGoToTheJsonProvider() {
        assertThat(client.get("/books/titles?id=1").body()).isEqualTo("{\"Data\":[\"Dune\"]}");
    }

    @Test
    void aQueryThatTheMethodParsesItselfIsRefusedInItsDialect() {
        Answer answer = client.get("/books/by-hand?filter=titel:eq(1)");
        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.json().path("code").asText()).isEqualTo("InvalidFilterField");
    }

    @Test
    void aFaultInAFilterFromCodeIsNotTheCallers() {
        assertThat(client.get("/books/in-code").status()).isEqualTo(500);
    }

    @Test
    void customizersRunInTheOrderOfTheirPriorities() {
        assertThat(client.get("/books/traced", Shop.USER_HEADER + ": ann").body())
                .isEqualTo("caller ann first second");
    }

    @Test
    void aCustomizerThatReturnsNullIsNamed() {
        assertThat(client.get("/books/careless").body()).contains("ReturnsNull returned null");
    }

    @Test
    void aCustomizerThatComesTooLateIsNotSkippedInSilence() {
        assertThat(client.get("/books/late").body()).contains("TooLate ran after the query was parsed");
    }

    @Test
    void aKeyWorksWithOtherHttpMethodsAndInSubResources() {
        assertThat(client.send("DELETE", "/books/doomed/4").body()).isEqualTo("Élan");
        assertThat(client.send("DELETE", "/books/doomed/9").status()).isEqualTo(404);
        assertThat(client.get("/books/rooms/7/4").json().path("title").asText()).isEqualTo("Élan");
    }

    public static class OwnErrors implements ExceptionMapper<InvalidFilterException> {
        @Override
        public Response toResponse(InvalidFilterException fault) {
            return Response.status(422)
                    .entity(fault.problems().get(0).parameter())
                    .build();
        }
    }

    @Test
    void anApplicationMayRegisterTheFeatureAndMapRefusalsItself() {
        ResourceConfig application = new ResourceConfig(
                        Resources.Workers.class, FilterableFeature.class, OwnErrors.class)
                .property(CommonProperties.JAXRS_SERVICE_LOADING_ENABLE, false);
        try (Jersey own = Jersey.start(application, "")) {
            Answer answer = own.client().get("/workers?titel=x");
            assertThat(answer.status()).isEqualTo(422);
            assertThat(answer.body()).isEqualTo("titel");
        }
    }
}
