package dev.filterable.spring;

import static dev.filterable.spring.MethodSecurityTest.assertAnswersLikeOpen;
import static dev.filterable.spring.MethodSecurityTest.assertRefusesAlike;
import static dev.filterable.spring.Vault.ADMIN;
import static dev.filterable.spring.Vault.GUEST;
import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.spring.MethodSecurityTest.AdminsOnly;
import dev.filterable.spring.MethodSecurityTest.Base;
import dev.filterable.spring.Vault.Deed;
import dev.filterable.spring.Vault.Deeds;
import jakarta.persistence.EntityManager;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.hibernate.Session;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.concurrent.DelegatingSecurityContextExecutor;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** How parsing gets on with a controller's other advice: aspects, transactions, caches and validation. */
class AspectTest {
    private static final List<String> LOG = new CopyOnWriteArrayList<>();

    private static Server server;

    @EnableCaching
    @EnableAsync
    @EnableTransactionManagement(order = 0)
    static class Setup {
        @Bean
        ConcurrentMapCacheManager caches() {
            return new ConcurrentMapCacheManager();
        }

        @Bean
        Executor withCaller() {
            return new DelegatingSecurityContextExecutor(new SimpleAsyncTaskExecutor());
        }
    }

    @Aspect
    static class Inner {
        @Autowired
        EntityManager entityManager;

        @Before("execution(* announced(..))")
        void enableFilter() {
            entityManager.unwrap(Session.class).enableFilter("announced");
        }

        @Before("execution(* logged(..))")
        void log(JoinPoint call) {
            LOG.add(call.getArgs()[0].toString());
        }

        @Around("execution(* narrowed(..)) && args(query)")
        Object narrow(ProceedingJoinPoint call, ListQuery<Deed> query) throws Throwable {
            return call.proceed(new Object[] {query.and(Vault_DeedFilters.ID.gt(1L))});
        }

        @Before("execution(* closed(..))")
        void refuse() {
            throw new AccessDeniedException("Closed.");
        }
    }

    /** It runs ahead of method security. */
    @Aspect
    @Order(1)
    static class Outer {
        private static final ThreadLocal<Boolean> ACTIVE = ThreadLocal.withInitial(() -> false);

        @Around("execution(* audited*(..))")
        Object audit(ProceedingJoinPoint call) throws Throwable {
            ACTIVE.set(true);
            try {
                Object result = call.proceed();
                LOG.add(call.getArgs()[0].toString());
                return result;
            } catch (AccessDeniedException refused) {
                LOG.add("refused");
                throw refused;
            } finally {
                ACTIVE.remove();
            }
        }
    }

    public static class Audit {
        public boolean isActive() {
            return Outer.ACTIVE.get();
        }
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = SmallPageValidator.class)
    @interface SmallPage {
        String message() default "The page is too large.";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    public static class SmallPageValidator implements ConstraintValidator<SmallPage, ListQuery<?>> {
        @Override
        public boolean isValid(ListQuery<?> query, ConstraintValidatorContext context) {
            return query.paging().limit() < 100;
        }
    }

    @RestController
    static class Advised extends Base {
        @GetMapping("/announced")
        @AdminsOnly
        @Transactional(readOnly = true)
        ResultPage<Deed> announced(ListQuery<Deed> query) {
            return deeds.list(query);
        }

        @GetMapping("/logged")
        @AdminsOnly
        ResultPage<Deed> logged(ListQuery<Deed> query) {
            return deeds.list(query);
        }

        @GetMapping("/narrowed")
        @AdminsOnly
        ResultPage<Deed> narrowed(ListQuery<Deed> query) {
            return deeds.list(query);
        }

        @GetMapping("/closed")
        ResultPage<Deed> closed(ListQuery<Deed> query) {
            return deeds.list(query);
        }

        @GetMapping("/cached")
        @AdminsOnly
        @Cacheable(cacheNames = "pages", key = "#query.toString()")
        ResultPage<Deed> cached(ListQuery<Deed> query) {
            return deeds.list(query);
        }

        @GetMapping("/cached-once")
        @Cacheable(cacheNames = "first", key = "'any'")
        ResultPage<Deed> cachedOnce(ListQuery<Deed> query) {
            return deeds.list(query);
        }

        @GetMapping("/constrained")
        @AdminsOnly
        ResultPage<Deed> constrained(@SmallPage ListQuery<Deed> query) {
            return deeds.list(query);
        }
    }

    @RestController
    static class Audited extends Base {
        @GetMapping("/audited")
        @AdminsOnly
        ResultPage<Deed> audited(ListQuery<Deed> query) {
            return deeds.list(query);
        }

        @GetMapping("/needs-audit")
        @PreAuthorize("@'aspectTest.Audit'.active and hasRole('ADMIN')")
        ResultPage<Deed> auditedFirst(ListQuery<Deed> query) {
            return deeds.list(query);
        }
    }

    @RestController
    static class OnAnotherThread extends Base {
        @GetMapping("/async")
        @Async("withCaller")
        @AdminsOnly
        CompletableFuture<ResultPage<Deed>> list(ListQuery<Deed> query) {
            return CompletableFuture.completedFuture(deeds.list(query));
        }
    }

    @RestController
    static class TwiceProxied extends Base {
        @GetMapping("/twice")
        @AdminsOnly
        ResultPage<Deed> list(ListQuery<Deed> query) {
            return deeds.list(query);
        }
    }

    /** Wraps a proxy in another, as some tracing libraries do. */
    static class SecondProxy implements BeanPostProcessor {
        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            if (!(bean instanceof TwiceProxied)) {
                return bean;
            }
            ProxyFactory outer = new ProxyFactory(bean);
            outer.setProxyTargetClass(true);
            return outer.getProxy();
        }
    }

    @BeforeAll
    static void start() {
        server = Vault.start(List.of(
                Setup.class,
                Inner.class,
                Outer.class,
                Audit.class,
                MethodSecurityTest.Open.class,
                Advised.class,
                Audited.class,
                OnAnotherThread.class,
                TwiceProxied.class,
                SecondProxy.class));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void forgetCalls() {
        Vault.forgetCalls();
        LOG.clear();
    }

    @Test
    void keysAreCheckedUnderTheFilterThatAnAspectEnables() {
        assertThat(server.get("/announced?org=acme", ADMIN).ids()).containsExactly(1);
        for (String rest : List.of("", "&headlin=x")) {
            Server.Response hidden = server.get("/announced?org=merger" + rest, ADMIN);
            assertThat(hidden.status()).isEqualTo(400);
            assertThat(hidden.body().replace("merger", "absent"))
                    .isEqualTo(server.get("/announced?org=absent" + rest, ADMIN).body());
        }
        assertRefusesAlike(server, "/announced", GUEST, 403);
    }

    @Test
    void anAspectRunsOnceAndSeesTheQueryThatTheMethodGets() {
        for (String path : List.of("/logged", "/audited")) {
            for (String query : List.of("", "?org=acme&sort=-id", "?org=2")) {
                forgetCalls();
                assertThat(server.get(path + query, ADMIN, "X-Page-Size: 7").status())
                        .isEqualTo(200);
                assertThat(Deeds.LISTED.get(0).paging().limit()).isEqualTo(7);
                assertThat(LOG).containsExactly(Deeds.LISTED.get(0).toString());
            }
        }
    }

    @Test
    void aQueryThatAnAspectNarrowsStaysNarrowed() {
        assertThat(server.get("/narrowed", ADMIN).ids()).containsExactly(2, 3);
        assertThat(server.get("/narrowed?org=acme&org=merger", ADMIN).ids()).containsExactly(2);
        assertThat(server.get("/narrowed?org=1&org=acme", ADMIN).ids()).containsExactly(3);
    }

    @Test
    void anAspectThatRefusesHidesNamesAndKeys() {
        for (String query : MethodSecurityTest.QUERIES) {
            assertThat(server.get("/closed" + query, GUEST).status()).as(query).isEqualTo(403);
        }
    }

    @Test
    void aCacheIsKeyedByTheRealQuery() {
        for (int round = 0; round < 2; round++) {
            assertThat(server.get("/cached?org_id=1", ADMIN).ids()).containsExactly(1);
            assertThat(server.get("/cached?org=1", ADMIN).ids()).containsExactly(3);
            assertThat(server.get("/cached?id=2", ADMIN).ids()).containsExactly(2);
        }
        assertThat(Deeds.LISTED).hasSize(3);
        assertRefusesAlike(server, "/cached", GUEST, 403);
    }

    @Test
    void aCacheHitDoesNotHideABadQuery() {
        assertThat(server.get("/cached-once").ids()).hasSize(3);
        assertThat(server.get("/cached-once?headlin=x").status()).isEqualTo(400);
        assertThat(server.get("/cached-once?org=nope").status()).isEqualTo(400);
    }

    @Test
    void aConstraintJudgesTheQueryThatWillRun() {
        assertThat(server.get("/constrained", ADMIN, "X-Page-Size: 99").status())
                .isEqualTo(200);
        assertThat(server.get("/constrained", ADMIN, "X-Page-Size: 100").status())
                .isEqualTo(400);
        assertThat(Deeds.LISTED).hasSize(1);
    }

    @Test
    void anAspectAheadOfSecurityStillSeesEachRefusal() {
        assertThat(server.get("/audited?headlin=x", GUEST).status()).isEqualTo(403);
        assertThat(LOG).containsExactly("refused");
        assertRefusesAlike(server, "/audited", GUEST, 403);
        assertAnswersLikeOpen(server, "/audited");
    }

    @Test
    void anExpressionMayDependOnAnAspectAheadOfIt() {
        assertRefusesAlike(server, "/needs-audit", GUEST, 403);
        assertAnswersLikeOpen(server, "/needs-audit");
    }

    @Test
    void securityInsideASecondProxyIsFound() {
        assertRefusesAlike(server, "/twice", GUEST, 403);
        assertAnswersLikeOpen(server, "/twice");
    }

    @Test
    void anAsyncMethodIsGuardedOnTheRequestsThread() {
        assertRefusesAlike(server, "/async", GUEST, 403);
        assertAnswersLikeOpen(server, "/async");
    }
}
