package dev.filterable.webflux;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.ListQuery;
import dev.filterable.RequestContext;
import dev.filterable.ResultPage;
import dev.filterable.annotation.FilterField;
import dev.filterable.contract.Answer;
import dev.filterable.contract.TinyDialect;
import dev.filterable.spring.ListQueryOf;
import dev.filterable.spring.ReactiveCreatePermission;
import dev.filterable.spring.ReactiveListQueries;
import dev.filterable.spring.ReactiveRequestContextCustomizer;
import dev.filterable.spring.Speaks;
import dev.filterable.spring.jpa.JpaLists;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import org.aopalliance.intercept.MethodInvocation;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.hibernate.resource.jdbc.spi.StatementInspector;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.ApplicationRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.data.domain.Pageable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.access.prepost.PostAuthorize;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.authorization.AuthorizationResult;
import org.springframework.security.authorization.method.HandleAuthorizationDenied;
import org.springframework.security.authorization.method.MethodAuthorizationDeniedHandler;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.method.configuration.EnableReactiveMethodSecurity;
import org.springframework.security.config.annotation.web.reactive.EnableWebFluxSecurity;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.core.context.ReactiveSecurityContextHolder;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.userdetails.ReactiveUserDetailsService;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.web.server.SecurityWebFilterChain;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** An application on JPA whose URL rules let everyone in, so that only advice guards its controllers. */
class MethodSecurityTest {
    private static final String ADMIN = basic("admin");
    private static final String GUEST = basic("guest");

    /** What has happened during a test: customizers, statements and methods. */
    private static final List<String> EVENTS = new CopyOnWriteArrayList<>();

    private static Server server;

    @Entity(name = "Org")
    @Filterable
    static class Org {
        @Id
        long id;

        @FilterField(naturalKey = true)
        String slug;

        public long getId() {
            return id;
        }

        public String getSlug() {
            return slug;
        }
    }

    @Entity(name = "Deed")
    @Filterable
    static class Deed {
        @Id
        long id;

        String headline;

        @ManyToOne(fetch = FetchType.LAZY)
        Org org;
    }

    public static class Statements implements StatementInspector {
        private static final long serialVersionUID = 1L;

        @Override
        public String inspect(String sql) {
            EVENTS.add(BlockingCalls.slowly("statement"));
            return sql;
        }
    }

    @EnableWebFluxSecurity
    @EnableReactiveMethodSecurity
    static class Setup {
        @Bean
        SecurityWebFilterChain everyPathIsOpen(ServerHttpSecurity http) {
            return http.authorizeExchange(paths -> paths.anyExchange().permitAll())
                    .httpBasic(Customizer.withDefaults())
                    .anonymous(Customizer.withDefaults())
                    .build();
        }

        @Bean
        ReactiveUserDetailsService users() {
            return name -> Mono.just(User.withUsername(name)
                    .password("{noop}" + name)
                    .roles(name.toUpperCase(Locale.ROOT))
                    .build());
        }

        @Bean
        ReactiveRequestContextCustomizer permissions() {
            return (context, exchange) -> {
                EVENTS.add("customizer");
                String size = exchange.getRequest().getHeaders().getFirst("X-Page-Size");
                if (exchange.getRequest().getHeaders().getFirst("X-Unknown-User") != null) {
                    return Mono.empty();
                }
                RequestContext sized = size == null
                        ? context
                        : context.withSettings(context.settings().withDefaultPageSize(Integer.parseInt(size)));
                return Mono.delay(Duration.ofMillis(1)).thenReturn(sized);
            };
        }

        @Bean
        ReactiveCreatePermission everyoneCreates() {
            return (exchange, schema) -> Mono.just(true);
        }

        @Bean
        ApplicationRunner fill(EntityManager entityManager, TransactionTemplate transaction) {
            List<String> inserts = List.of(
                    "insert into org (id, slug) values (1, 'acme'), (2, 'merger'), (3, '9')",
                    "insert into deed (id, headline, org_id) values (1, 'Lease', 1), (2, 'Offer', 2), (3, 'Loan', 3)");
            return arguments -> transaction.executeWithoutResult(status ->
                    inserts.forEach(sql -> entityManager.createNativeQuery(sql).executeUpdate()));
        }
    }

    static class Apology implements MethodAuthorizationDeniedHandler {
        @Override
        public Object handleDeniedInvocation(MethodInvocation call, AuthorizationResult result) {
            return "sorry";
        }
    }

    /** Refuses, as reactive advice does, only once its result is subscribed to. */
    @Aspect
    static class AdminsOnly {
        @Around("execution(* *..MethodSecurityTest.Deeds.byAspect(..))")
        Mono<?> guard(ProceedingJoinPoint call) throws Throwable {
            Mono<?> result = Mono.defer(() -> proceed(call));
            return ReactiveSecurityContextHolder.getContext()
                    .map(SecurityContext::getAuthentication)
                    .filter(user -> user.getName().equals("admin"))
                    .switchIfEmpty(Mono.error(() -> new ResponseStatusException(HttpStatus.FORBIDDEN)))
                    .then(result);
        }

        private static Mono<?> proceed(ProceedingJoinPoint call) {
            try {
                return (Mono<?>) call.proceed();
            } catch (Throwable thrown) {
                return Mono.error(thrown);
            }
        }
    }

    @RestController
    @Speaks(Dialect.NAUTOBOT)
    static class Deeds {
        private final JpaLists lists;

        Deeds(JpaLists lists) {
            this.lists = lists;
        }

        private Mono<ResultPage<Deed>> list(ListQuery<Deed> query) {
            EVENTS.add("method");
            return Mono.fromCallable(() -> lists.list(query)).subscribeOn(Schedulers.boundedElastic());
        }

        @GetMapping("/deeds")
        @PreAuthorize("hasRole('ADMIN')")
        Mono<ResultPage<Deed>> deeds(ListQuery<Deed> query) {
            return list(query);
        }

        @GetMapping("/headlines")
        @PreAuthorize("hasRole('ADMIN')")
        Flux<String> headlines(ListQuery<Deed> query) {
            return list(query).flatMapIterable(ResultPage::rows).map(deed -> deed.headline);
        }

        @GetMapping("/plug-in")
        @PreAuthorize("hasRole('ADMIN')")
        Mono<ResultPage<Deed>> plugIn(@Speaks(named = TinyDialect.NAME) ListQuery<Deed> query) {
            return list(query);
        }

        @GetMapping("/users/{user}/deeds")
        @PreAuthorize("#user == authentication.name")
        @PostAuthorize("returnObject.rows().size() < 3")
        Mono<ResultPage<Deed>> ofUser(@PathVariable String user, ListQuery<Deed> query) {
            return list(query);
        }

        @GetMapping("/small")
        @PreAuthorize("#query.paging().limit() < 100")
        Mono<ResultPage<Deed>> small(ListQuery<Deed> query) {
            return list(query);
        }

        @GetMapping("/polite")
        @PreAuthorize("hasRole('ADMIN')")
        @HandleAuthorizationDenied(handlerClass = Apology.class)
        Mono<String> polite(ListQuery<Deed> query) {
            return list(query).map(page -> page.total() + " deeds");
        }

        @GetMapping("/by-aspect")
        Mono<ResultPage<Deed>> byAspect(ListQuery<Deed> query) {
            return list(query);
        }

        @GetMapping("/transactional")
        @Transactional(readOnly = true)
        public ResultPage<Deed> transactional(ListQuery<Deed> query) {
            return lists.list(query);
        }

        @GetMapping("/caller")
        String caller(ListQuery<Deed> query) {
            return "caller " + query.source().context().caller();
        }
    }

    interface DeedsApi {
        @GetMapping("/contract")
        Mono<ResultPage<Deed>> listDeeds(
                @RequestParam(value = "lang", required = false) String lang, ServerWebExchange exchange);

        @GetMapping("/contract/paged")
        Mono<String> pageDeeds(Pageable pageable, ServerWebExchange exchange);
    }

    @RestController
    static class ContractFirst implements DeedsApi {
        private final ReactiveListQueries queries;
        private final JpaLists lists;

        ContractFirst(ReactiveListQueries queries, JpaLists lists) {
            this.queries = queries;
            this.lists = lists;
        }

        @Override
        @PreAuthorize("hasRole('ADMIN')")
        @Speaks(Dialect.NAUTOBOT)
        @ListQueryOf(Deed.class)
        public Mono<ResultPage<Deed>> listDeeds(String lang, ServerWebExchange exchange) {
            return queries.of(Deed.class, exchange)
                    .publishOn(Schedulers.boundedElastic())
                    .map(lists::list);
        }

        @Override
        @PreAuthorize("hasRole('ADMIN')")
        @Speaks(Dialect.NAUTOBOT)
        @ListQueryOf(Deed.class)
        public Mono<String> pageDeeds(Pageable pageable, ServerWebExchange exchange) {
            return queries.of(Deed.class, exchange)
                    .map(query -> pageable.getPageSize() + " " + query.paging().limit());
        }
    }

    private static String basic(String user) {
        return "Authorization: Basic " + HttpHeaders.encodeBasicAuth(user, user, StandardCharsets.UTF_8);
    }

    @BeforeAll
    static void start() {
        server = Server.start(
                List.of(Setup.class, Apology.class, AdminsOnly.class, Deeds.class, ContractFirst.class),
                "spring.autoconfigure.exclude=",
                "spring.jpa.properties.hibernate.session_factory.statement_inspector=" + Statements.class.getName());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void forgetEvents() {
        EVENTS.clear();
    }

    @ParameterizedTest
    @CsvSource({
        "GET, /deeds?org=acme",
        "GET, /deeds?org=nobody",
        "GET, /deeds?headlin=x",
        "GET, /headlines?headlin=x",
        "GET, /plug-in?headlin=x",
        "GET, /users/admin/deeds?headlin=x",
        "GET, /contract?headlin=x",
        "GET, /contract/paged?sort=x",
        "OPTIONS, /contract",
        "OPTIONS, /deeds",
        "OPTIONS, /plug-in",
        "OPTIONS, /users/admin/deeds"
    })
    void aRefusedCallerLearnsNothingAndCausesNothing(String method, String target) {
        Answer answer = server.send(method, target, GUEST);
        assertThat(answer.status()).isEqualTo(403);
        assertThat(answer.body()).doesNotContain("headline", "nobody");
        assertThat(server.send(method, target).status()).isEqualTo(401);
        assertThat(EVENTS).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/deeds", "/users/admin/deeds", "/small", "/by-aspect", "/transactional", "/contract"})
    void anAllowedCallerGetsRowsAndKeysAreChecked(String path) {
        assertThat(server.get(path + "?org=merger", ADMIN).ids()).containsExactly(2);
        assertThat(server.get(path + "?org=9", ADMIN).ids())
                .as("a number that is a natural key")
                .containsExactly(3);
        EVENTS.clear();
        assertThat(server.get(path + "?org=nobody", ADMIN).status()).isEqualTo(400);
        assertThat(server.get(path + "?headlin=x", ADMIN).body()).contains("headline");
        assertThat(EVENTS)
                .doesNotContain("method")
                .filteredOn("customizer"::equals)
                .hasSize(2);
    }

    @Test
    void aQueryFromTheBeanHasTheCustomizersAndTheMethodsOwnParameters() {
        assertThat(server.get("/contract?lang=en", ADMIN, "X-Page-Size: 2").ids())
                .containsExactly(1, 2);
        assertThat(server.send("OPTIONS", "/contract", ADMIN).body()).contains("headline");
    }

    @Test
    void aPageableAgreesWithTheQueryFromTheBean() {
        assertThat(server.get("/contract/paged", ADMIN, "X-Page-Size: 2").body())
                .isEqualTo("2 2");
        assertThat(EVENTS).containsOnlyOnce("customizer");
        assertThat(server.get("/contract/paged?sort=x", ADMIN).status()).isEqualTo(400);
    }

    @Test
    void aStreamAndAPlugInAreGuardedLikeAnyOther() {
        assertThat(server.get("/headlines?org=acme", ADMIN).body())
                .contains("Lease")
                .doesNotContain("Offer");
        assertThat(server.get("/plug-in?headline=Loan", ADMIN).ids()).containsExactly(3);
    }

    @Test
    void optionsIsAnsweredForAnAllowedCallerWithoutTheMethod() {
        assertThat(server.send("OPTIONS", "/deeds", ADMIN).body()).contains("headline");
        assertThat(server.send("OPTIONS", "/users/guest/deeds", GUEST).body()).contains("headline");
        assertThat(EVENTS).containsOnly("customizer");
    }

    @Test
    void anExpressionAlsoJudgesTheCustomizedQuery() {
        assertThat(server.get("/small?limit=500", GUEST).status()).isEqualTo(403);
        assertThat(server.get("/small", GUEST, "X-Page-Size: 500").status()).isEqualTo(403);
        assertThat(EVENTS).doesNotContain("method");
        assertThat(server.get("/small", GUEST, "X-Page-Size: 2").ids()).containsExactly(1, 2);
    }

    @Test
    void theResultIsStillJudged() {
        assertThat(server.get("/users/admin/deeds", ADMIN).status()).isEqualTo(403);
    }

    @Test
    void aFallbackValueHidesFaultsToo() {
        assertThat(server.get("/polite?headlin=x", GUEST).body()).isEqualTo("sorry");
        assertThat(server.send("OPTIONS", "/polite", GUEST).body()).isEmpty();
        assertThat(EVENTS).isEmpty();
        assertThat(server.get("/polite", ADMIN).body()).isEqualTo("3 deeds");
    }

    @ParameterizedTest
    @ValueSource(strings = {"org=acme", "org=nobody", "headlin=x"})
    void theRefusalOfAReactiveAspectComesBeforeAnyFault(String query) {
        assertThat(server.get("/by-aspect?" + query, GUEST).status()).isEqualTo(403);
        assertThat(EVENTS).doesNotContain("method");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/deeds", "/by-aspect", "/caller"})
    void anEmptyCustomizerFailsTheRequest(String path) {
        assertThat(server.get(path, ADMIN, "X-Unknown-User: yes").status()).isEqualTo(500);
        assertThat(EVENTS).containsOnly("customizer");
    }

    @Test
    void theCallerIsTheAuthenticatedUser() {
        assertThat(server.get("/caller", GUEST).body()).isEqualTo("caller guest");
        assertThat(server.get("/caller").body()).isEqualTo("caller null");
    }
}
