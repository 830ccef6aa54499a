package dev.filterable.spring;

import static dev.filterable.spring.Vault.ADMIN;
import static dev.filterable.spring.Vault.ANONYMOUS;
import static dev.filterable.spring.Vault.GUEST;
import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.spring.Vault.Deed;
import dev.filterable.spring.Vault.Deeds;
import dev.filterable.spring.Vault.Statements;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.aopalliance.intercept.MethodInvocation;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.http.ResponseEntity;
import org.springframework.security.access.annotation.Secured;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.authorization.AuthorizationResult;
import org.springframework.security.authorization.method.HandleAuthorizationDenied;
import org.springframework.security.authorization.method.MethodAuthorizationDeniedHandler;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.annotation.RequestScope;

/** A caller whom method security refuses learns nothing and causes no query; all others notice nothing. */
class MethodSecurityTest {
    static final List<String> GUARDED = List.of(
            "/pre",
            "/secured",
            "/roles",
            "/meta",
            "/of/admin",
            "/by-query",
            "/future",
            "/callable",
            "/whole-class",
            "/generic",
            "/validated",
            "/scoped",
            "/cyclic");

    static final List<String> QUERIES = List.of(
            "",
            "?org=acme",
            "?org=merger&org=nope",
            "?org=2",
            "?org=1",
            "?headlin=x",
            "?org=nope&x=1",
            "?limit=abc",
            "?sort=nope",
            "?headline=%FF",
            "?headline__ic=l&sort=-id&limit=1");

    private static Server server;

    @Retention(RetentionPolicy.RUNTIME)
    @PreAuthorize("hasRole('ADMIN')")
    @interface AdminsOnly {}

    static class NotFoundInstead implements MethodAuthorizationDeniedHandler {
        @Override
        public Object handleDeniedInvocation(MethodInvocation call, AuthorizationResult result) {
            return ResponseEntity.notFound().build();
        }
    }

    abstract static class Base {
        @Autowired
        Deeds deeds;
    }

    @RestController
    static class Open extends Base {
        @GetMapping("/open")
        ResultPage<Deed> open(ListQuery<Deed> query) {
            return deeds.list(query);
        }
    }

    @RestController
    static class Methods extends Base {
        @GetMapping("/pre")
        @PreAuthorize("hasRole('ADMIN')")
        @Transactional(readOnly = true)
        ResultPage<Deed> pre(ListQuery<Deed> query) {
            return deeds.list(query);
        }

        @GetMapping("/secured")
        @Secured("ROLE_ADMIN")
        ResultPage<Deed> secured(ListQuery<Deed> query) {
            return deeds.list(query);
        }

        @GetMapping("/roles")
        @RolesAllowed("ADMIN")
        ResultPage<Deed> roles(ListQuery<Deed> query) {
            return deeds.list(query);
        }

        @GetMapping("/meta")
        @AdminsOnly
        ResultPage<Deed> meta(ListQuery<Deed> query) {
            return deeds.list(query);
        }

        @GetMapping("/of/{owner}")
        @PreAuthorize("#owner == authentication.name")
        ResultPage<Deed> ofOwner(ListQuery<Deed> query, @PathVariable String owner) {
            return deeds.list(query);
        }

        @GetMapping("/by-query")
        @PreAuthorize("#query.paging().limit() > 0 and hasRole('ADMIN')")
        ResultPage<Deed> byQuery(ListQuery<Deed> query) {
            return deeds.list(query);
        }

        @GetMapping("/small")
        @PreAuthorize("#query.paging().limit() < 100")
        ResultPage<Deed> small(ListQuery<Deed> query) {
            return deeds.list(query);
        }

        @GetMapping("/tiny")
        @PreAuthorize("#query.paging().limit() < 3")
        ResultPage<Deed> tiny(ListQuery<Deed> query) {
            return deeds.list(query);
        }

        @GetMapping("/with-code")
        @PreAuthorize("#code.length() == 4")
        ResultPage<Deed> withCode(ListQuery<Deed> query, @RequestParam String code) {
            return deeds.list(query);
        }

        @GetMapping("/future")
        @AdminsOnly
        CompletableFuture<ResultPage<Deed>> future(ListQuery<Deed> query) {
            return CompletableFuture.supplyAsync(() -> deeds.list(query));
        }

        @GetMapping("/callable")
        @AdminsOnly
        Callable<ResultPage<Deed>> callable(ListQuery<Deed> query) {
            return () -> deeds.list(query);
        }

        @GetMapping("/fallback")
        @AdminsOnly
        @HandleAuthorizationDenied(handlerClass = NotFoundInstead.class)
        ResponseEntity<ResultPage<Deed>> fallback(ListQuery<Deed> query) {
            return ResponseEntity.ok(deeds.list(query));
        }

        @GetMapping("/unguarded")
        ResultPage<Deed> unguarded(ListQuery<Deed> query) {
            return deeds.list(query);
        }
    }

    @RestController
    @AdminsOnly
    static class WholeClass extends Base {
        @GetMapping("/whole-class")
        ResultPage<Deed> list(ListQuery<Deed> query) {
            return deeds.list(query);
        }

        /** No proxy can guard it, so it must get the real query from the start. */
        @GetMapping("/final")
        final String unadvised(ListQuery<Deed> query) {
            return query.filter().toString();
        }
    }

    abstract static class Generic<T> extends Base {
        @GetMapping
        @AdminsOnly
        ResultPage<T> list(ListQuery<T> query) {
            return deeds.list(query);
        }
    }

    @RestController
    @RequestMapping("/generic")
    static class OfDeeds extends Generic<Deed> {}

    @RestController
    @Validated
    static class WithValidation extends Base {
        @GetMapping("/validated")
        @AdminsOnly
        ResultPage<Deed> list(ListQuery<Deed> query, @RequestParam(required = false) @Size(max = 2) String lang) {
            return deeds.list(query);
        }
    }

    @RestController
    @RequestScope
    static class Scoped extends Base {
        @GetMapping("/scoped")
        @AdminsOnly
        ResultPage<Deed> list(ListQuery<Deed> query) {
            return deeds.list(query);
        }
    }

    @RestController
    static class Cyclic extends Base {
        @Autowired
        Cyclic self;

        @GetMapping("/cyclic")
        @AdminsOnly
        ResultPage<Deed> list(ListQuery<Deed> query) {
            return self.again(query);
        }

        @AdminsOnly
        ResultPage<Deed> again(ListQuery<Deed> query) {
            return deeds.list(query);
        }
    }

    static class GuardedService extends Base {
        @AdminsOnly
        ResultPage<Deed> list(ListQuery<Deed> query) {
            return deeds.list(query);
        }
    }

    @RestController
    static class ThroughService {
        @Autowired
        GuardedService service;

        @GetMapping("/service")
        ResultPage<Deed> list(ListQuery<Deed> query) {
            return service.list(query);
        }
    }

    @RestController
    interface DeedApi {
        @GetMapping("/interface")
        @AdminsOnly
        ResultPage<Deed> list(ListQuery<Deed> query);
    }

    static class BehindInterface extends Base implements DeedApi {
        @Override
        public ResultPage<Deed> list(ListQuery<Deed> query) {
            return deeds.list(query);
        }
    }

    /** Spring maps a JDK proxy's methods only if the proxy exists by then, and Spring Security 6 asks for them early. */
    static class ProxyBeforeMappings implements BeanFactoryPostProcessor {
        @Override
        public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
            beans.getBeanDefinition("requestMappingHandlerMapping")
                    .setDependsOn(beans.getBeanNamesForType(DeedApi.class, true, false));
        }
    }

    @BeforeAll
    static void start() {
        server = Vault.start(
                List.of(
                        Open.class,
                        Methods.class,
                        WholeClass.class,
                        OfDeeds.class,
                        WithValidation.class,
                        Scoped.class,
                        Cyclic.class,
                        GuardedService.class,
                        ThroughService.class,
                        NotFoundInstead.class),
                "spring.main.allow-circular-references=true");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void forgetCalls() {
        Vault.forgetCalls();
    }

    static void assertRefusesAlike(Server server, String path, String caller, int status) {
        Vault.forgetCalls();
        String body = server.get(path, caller).timelessBody();
        for (String query : QUERIES) {
            Server.Response response = server.get(path + query, caller);
            assertThat(response.status()).as(path + query).isEqualTo(status);
            assertThat(response.timelessBody()).as(path + query).isEqualTo(body);
        }
        assertThat(Statements.SEEN).isEmpty();
        assertThat(Deeds.LISTED).isEmpty();
    }

    /** The endpoint {@code /open} has no proxy, so its query is parsed before the call. */
    static void assertAnswersLikeOpen(Server server, String path) {
        for (String query : QUERIES) {
            Vault.forgetCalls();
            Server.Response expected = server.get("/open" + query, ADMIN);
            int statements = Statements.SEEN.size();
            Vault.forgetCalls();
            Server.Response response = server.get(path + query, ADMIN);
            assertThat(response.status()).as(path + query).isEqualTo(expected.status());
            assertThat(response.body()).isEqualTo(expected.body().replace("/open", path));
            assertThat(Statements.SEEN).as(path + query).isNotEmpty().hasSize(statements);
            assertThat(Deeds.LISTED).as(path + query).hasSize(expected.status() == 200 ? 1 : 0);
        }
    }

    @ParameterizedTest
    @FieldSource("GUARDED")
    void aRefusedCallerGetsOneAnswerAndCausesNoStatement(String path) {
        assertRefusesAlike(server, path, ANONYMOUS, 401);
        assertRefusesAlike(server, path, GUEST, 403);
    }

    @ParameterizedTest
    @FieldSource("GUARDED")
    void anAllowedCallerIsAnsweredAsIfThereWereNoSecurity(String path) {
        assertAnswersLikeOpen(server, path);
    }

    @Test
    void theUnguardedEndpointThatOthersAreComparedWithChecksKeys() {
        assertThat(server.get("/open?org=2").ids()).as("an id").containsExactly(2);
        assertThat(server.get("/open?org=1").ids()).as("a slug").containsExactly(3);
        assertThat(server.get("/open?org=merger&org=nope").body()).contains("No Org is known as 'nope'");
        assertAnswersLikeOpen(server, "/unguarded");
    }

    @ParameterizedTest
    @FieldSource("GUARDED")
    void optionsIsGuardedLikeTheGet(String path) {
        assertThat(server.send("OPTIONS", path, ANONYMOUS).status()).isEqualTo(401);
        Server.Response refused = server.send("OPTIONS", path, GUEST);
        assertThat(refused.status()).isEqualTo(403);
        assertThat(refused.body()).doesNotContain("headline");
        assertThat(Statements.SEEN).isEmpty();

        assertThat(server.send("OPTIONS", path, ADMIN).body())
                .contains("headline")
                .isEqualTo(server.send("OPTIONS", "/open", ADMIN).body());
        assertThat(Deeds.LISTED).isEmpty();
    }

    @Test
    void optionsHasNoBodyIfAnExpressionLacksItsArgument() {
        Server.Response response = server.send("OPTIONS", "/with-code", GUEST);
        assertThat(response.status()).isEqualTo(200);
        assertThat(response.body()).isEmpty();
        assertThat(server.send("OPTIONS", "/with-code?code=abcd", GUEST).body()).contains("headline");
    }

    @Test
    void anExpressionJudgesTheQueryThatWillRun() {
        assertThat(server.get("/small?limit=99", GUEST).ids()).hasSize(3);
        assertThat(server.get("/small?limit=100", GUEST).status()).isEqualTo(403);
        assertThat(server.get("/small?limit=100&headlin=x", GUEST).status()).isEqualTo(403);
        assertThat(server.get("/small", GUEST, "X-Page-Size: 99").status()).isEqualTo(200);
        assertThat(server.get("/small", GUEST, "X-Page-Size: 100").status()).isEqualTo(403);

        assertThat(server.get("/tiny", GUEST).status()).isEqualTo(403);
        assertThat(server.get("/tiny?limit=2", GUEST).ids()).containsExactly(1, 2);
        assertThat(server.get("/tiny?limit=2&headlin=x", GUEST).status()).isEqualTo(400);
    }

    @Test
    void aFallbackValueIsARefusalToo() {
        assertRefusesAlike(server, "/fallback", GUEST, 404);
        assertThat(server.send("OPTIONS", "/fallback", GUEST).body()).isEmpty();
        assertAnswersLikeOpen(server, "/fallback");
    }

    @Test
    void aMethodThatTheProxyCannotOverrideGetsTheRealQuery() {
        assertThat(server.get("/final?headlin=x").status()).isEqualTo(400);
        assertThat(server.get("/final?org=1").body()).contains("slug");
    }

    @Test
    void securityOnAServiceGuardsTheRowsButComesAfterTheParser() {
        assertThat(server.get("/service", GUEST).status()).isEqualTo(403);
        assertThat(server.get("/service?headlin=x", GUEST).status()).isEqualTo(400);
        assertThat(Deeds.LISTED).isEmpty();
        assertAnswersLikeOpen(server, "/service");
    }

    @Test
    void aJdkProxyIsGuardedToo() {
        try (Server jdk = Vault.start(
                List.of(Open.class, BehindInterface.class, ProxyBeforeMappings.class),
                "spring.aop.proxy-target-class=false")) {
            assertThat(AopUtils.isJdkDynamicProxy(jdk.context().getBean(DeedApi.class)))
                    .isTrue();
            assertRefusesAlike(jdk, "/interface", GUEST, 403);
            assertThat(jdk.send("OPTIONS", "/interface", GUEST).status()).isEqualTo(403);
            assertAnswersLikeOpen(jdk, "/interface");
        }
    }
}
