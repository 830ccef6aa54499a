package dev.filterable.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.Dialect;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import java.security.Principal;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** An application under a context path, with no setting at its default. */
class SettingsTest {
    private static Server server;

    @RestController
    @Speaks(Dialect.AWX)
    static class OwnErrors {
        @GetMapping("/caller")
        String caller(ListQuery<Book> query) {
            return query.origin().context().caller();
        }

        @ExceptionHandler
        ResponseEntity<String> refuse(InvalidFilterException fault) {
            return ResponseEntity.status(422).body(fault.problems().get(0).parameter());
        }
    }

    static class SignsIn implements jakarta.servlet.Filter {
        @Override
        public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
                throws IOException, ServletException {
            chain.doFilter(
                    new HttpServletRequestWrapper((HttpServletRequest) request) {
                        @Override
                        public Principal getUserPrincipal() {
                            return () -> "reader";
                        }
                    },
                    response);
        }
    }

    @BeforeAll
    static void start() {
        server = Server.start(
                List.of(Shop.AllDialects.class, OwnErrors.class, SignsIn.class, Shop.ReadsParameters.class),
                "server.servlet.context-path=/shop",
                "spring.mvc.servlet.path=/api",
                "spring.main.lazy-initialization=true",
                "springdoc.api-docs.enabled=true",
                "springdoc.api-docs.version=openapi_3_0",
                "filterable.strict=false",
                "filterable.default-page-size=2",
                "filterable.max-page-size=3",
                "filterable.own-parameters=lang",
                "filterable.errors=problem-details",
                "filterable.answer-options=false",
                "filterable.limits.predicates=2");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void pageSizesApply() {
        assertThat(server.get("/shop/api/awx/books").ids()).containsExactly(1, 2);
        assertThat(server.get("/shop/api/awx/books?page_size=50").ids()).containsExactly(1, 2, 3);
    }

    @Test
    void linksHoldTheContextPathAndIgnoreAnUntrustedProxy() {
        Server.Response response = server.get("/shop/api/nautobot/books", "X-Forwarded-Host: elsewhere.test");
        assertThat(response.json().get("next").asText())
                .isEqualTo("http://shop.test/shop/api/nautobot/books?limit=2&offset=2");
    }

    @Test
    void aStrayPercentSignIsItselfUnderAContextPath() {
        assertThat(server.get("/shop/api/awx/books?title__contains=0%").ids()).containsExactly(3);
    }

    @Test
    void lenientModeAndOwnParametersLetNamesThrough() {
        assertThat(server.get("/shop/api/nautobot/books?id=1&titel=x").ids()).containsExactly(1);
        assertThat(server.get("/shop/api/awx/books?id=1&lang=fr").ids()).containsExactly(1);
    }

    @Test
    void limitsApply() {
        assertThat(server.get("/shop/api/awx/books?id=1&id=1").ids()).containsExactly(1);
        assertThat(server.get("/shop/api/awx/books?id=1&id=1&id=1").json().findValuesAsText("code"))
                .containsExactly("LIMIT_EXCEEDED");
    }

    @Test
    void errorsAreProblemDetails() {
        Server.Response response = server.get("/shop/api/bluecat/books?filter=id:eq(1)+and+titel:eq(1)&limit=0");
        assertThat(response.status()).isEqualTo(400);
        assertThat(response.headers()).containsEntry("Content-Type", "application/problem+json");
        JsonNode body = response.json();
        assertThat(body.get("status").asInt()).isEqualTo(400);
        assertThat(body.get("title").asText()).isEqualTo("Bad Request");
        assertThat(body.findValuesAsText("code")).containsExactly("UNKNOWN_FIELD", "INVALID_PAGING");
        assertThat(body.at("/problems/0/position").asInt()).isEqualTo(13);
    }

    @Test
    void aHandlerThatNamesTheExceptionTakesOver() {
        Server.Response response = server.get("/shop/api/caller?titel=x");
        assertThat(response.status()).isEqualTo(422);
        assertThat(response.body()).isEqualTo("titel");
    }

    @Test
    void thePrincipalIsTheCaller() {
        assertThat(server.get("/shop/api/caller").body()).isEqualTo("reader");
    }

    @Test
    void optionsCanBeLeftToSpring() {
        Server.Response response = server.send("OPTIONS", "/shop/api/manageiq/books");
        assertThat(response.status()).isEqualTo(200);
        assertThat(response.body()).isEmpty();
    }

    @Test
    void tomcatStaysStrictUnlessTold() {
        assertThat(server.get("/shop/api/manageiq/books?filter[]=id>1").status())
                .isEqualTo(400);
        assertThat(server.get("/shop/api/manageiq/books?filter%5B%5D=id%3E1").status())
                .isEqualTo(200);
    }

    @Test
    void theDocumentFollowsTheSettings() {
        JsonNode document = server.get("/shop/api/v3/api-docs").json();
        assertThat(document.get("openapi").asText()).startsWith("3.0");
        JsonNode operation = document.at("/paths/~1awx~1books/get");
        assertThat(operation.get("parameters"))
                .filteredOn(parameter -> parameter.get("name").asText().equals("page_size"))
                .extracting(parameter -> parameter.at("/schema/default").asInt())
                .containsExactly(2);
        assertThat(operation
                        .at("/responses/400/content/application~1problem+json")
                        .findValuesAsText("$ref"))
                .containsExactly("#/components/schemas/FilterProblemDetails");
        assertThat(document.at("/paths/~1caller/get/responses").has("400")).isFalse();
        JsonNode pageCount = document.at("/components/schemas/AwxBookRow/properties/page_count");
        assertThat(pageCount.get("type").asText()).isEqualTo("integer");
        assertThat(pageCount.get("nullable").asBoolean()).isTrue();
        assertThat(document.toString()).doesNotContain("\"type\":\"null\"", "\"type\":[");
    }
}
