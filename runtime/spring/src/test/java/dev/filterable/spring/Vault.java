package dev.filterable.spring;

import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterIgnore;
import dev.filterable.spring.jpa.JpaLists;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.hibernate.annotations.Filter;
import org.hibernate.annotations.FilterDef;
import org.hibernate.resource.jdbc.spi.StatementInspector;
import org.springframework.boot.ApplicationRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.transaction.support.TransactionTemplate;

/** An application on JPA whose URL rules let everyone in, so that only method security guards its controllers. */
@EnableWebSecurity
@EnableMethodSecurity(securedEnabled = true, jsr250Enabled = true)
class Vault {
    static final String ADMIN = Server.basic("admin");
    static final String GUEST = Server.basic("guest");
    static final String ANONYMOUS = "X-Anonymous: yes";

    @Entity(name = "Org")
    @Filterable
    @FilterDef(name = "announced")
    @Filter(name = "announced", condition = "announced = true")
    static class Org {
        @Id
        long id;

        @FilterField(naturalKey = true)
        String slug;

        @FilterIgnore
        boolean announced;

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

    /** Records every statement that Hibernate prepares. */
    public static class Statements implements StatementInspector {
        private static final long serialVersionUID = 1L;
        static final List<String> SEEN = new CopyOnWriteArrayList<>();

        @Override
        public String inspect(String sql) {
            SEEN.add(sql);
            return sql;
        }
    }

    /** What every controller method calls, so that a test can tell whether one was entered. */
    static class Deeds {
        static final List<ListQuery<?>> LISTED = new CopyOnWriteArrayList<>();

        private final JpaLists lists;

        Deeds(JpaLists lists) {
            this.lists = lists;
        }

        <T> ResultPage<T> list(ListQuery<T> query) {
            LISTED.add(query);
            return lists.list(query);
        }
    }

    static Server start(List<Class<?>> beans, String... settings) {
        List<Class<?>> all = new ArrayList<>(List.of(Vault.class, Deeds.class));
        all.addAll(beans);
        List<String> allSettings = new ArrayList<>(List.of(
                "spring.autoconfigure.exclude=",
                "spring.jpa.open-in-view=false",
                "filterable.dialect=" + Dialect.NAUTOBOT,
                "spring.jpa.properties.hibernate.session_factory.statement_inspector=" + Statements.class.getName()));
        allSettings.addAll(List.of(settings));
        return Server.start(all, allSettings.toArray(String[]::new));
    }

    static void forgetCalls() {
        Statements.SEEN.clear();
        Deeds.LISTED.clear();
    }

    @Bean
    SecurityFilterChain everyPathIsOpen(HttpSecurity http) throws Exception {
        return http.authorizeHttpRequests(paths -> paths.anyRequest().permitAll())
                .httpBasic(Customizer.withDefaults())
                .build();
    }

    @Bean
    UserDetailsService users() {
        return name -> User.withUsername(name)
                .password("{noop}" + name)
                .roles(name.toUpperCase(Locale.ROOT))
                .build();
    }

    /** It queries, as a customizer that loads the caller's permissions would. */
    @Bean
    RequestContextCustomizer permissions(JpaLists lists) {
        return (context, request) -> {
            lists.keys().existing(Vault_OrgFilters.schema(), Vault_OrgFilters.ID, Set.of(1L));
            String size = request.getHeader("X-Page-Size");
            return size == null
                    ? context
                    : context.withSettings(context.settings().withDefaultPageSize(Integer.parseInt(size)));
        };
    }

    /** Nautobot's OPTIONS names the fields only to callers who may create rows. */
    @Bean
    CreatePermission everyoneCreates() {
        return (request, schema) -> true;
    }

    @Bean
    ApplicationRunner fillVault(EntityManager entityManager, TransactionTemplate transaction) {
        List<String> inserts = List.of(
                "insert into org (id, slug, announced) values (1, 'acme', true), (2, 'merger', false), (3, '1', true)",
                "insert into deed (id, headline, org_id) values (1, 'Lease', 1), (2, 'Offer', 2), (3, 'Loan', 3)");
        return arguments -> transaction.executeWithoutResult(status ->
                inserts.forEach(sql -> entityManager.createNativeQuery(sql).executeUpdate()));
    }
}
