package dev.filterable.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.filterable.Dialect;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.spring.jpa.JpaLists;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.springframework.context.annotation.Bean;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.persistenceunit.PersistenceManagedTypes;
import org.springframework.orm.jpa.vendor.EclipseLinkJpaVendorAdapter;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The JPA jar stops only an application that uses it where it cannot work. */
class OtherDatabasesTest {
    /** Lists entities, but from memory. */
    @RestController
    @Speaks(Dialect.NAUTOBOT)
    static class FromMemory {
        @GetMapping("/volumes")
        ResultPage<Library.Volume> volumes(ListQuery<Library.Volume> query) {
            Library.Volume volume = new Library.Volume();
            volume.id = 1;
            volume.rack = new Library.Rack();
            volume.rack.slug = "poetry";
            return InMemory.list(query, List.of(volume));
        }
    }

    static class OnEclipseLink {
        @Bean
        LocalContainerEntityManagerFactoryBean entityManagerFactory(DataSource dataSource) {
            LocalContainerEntityManagerFactoryBean factory = new LocalContainerEntityManagerFactoryBean();
            factory.setDataSource(dataSource);
            factory.setJpaVendorAdapter(new EclipseLinkJpaVendorAdapter());
            factory.setManagedTypes(PersistenceManagedTypes.of(
                    Library.Owned.class.getName(), Library.Rack.class.getName(), Library.Volume.class.getName()));
            factory.setJpaPropertyMap(Map.of("eclipselink.weaving", "false"));
            return factory;
        }
    }

    private static Server start(List<Class<?>> beans, String... settings) {
        return Server.start(
                beans,
                Stream.concat(Stream.of("spring.autoconfigure.exclude=", "logging.level.root=off"), Stream.of(settings))
                        .toArray(String[]::new));
    }

    private static String hsqldb() {
        return "spring.datasource.url=jdbc:hsqldb:mem:" + UUID.randomUUID();
    }

    private static void assertListsWithUncheckedKeys(Server server) {
        assertThat(server.get("/volumes?rack=poetry").ids()).containsExactly(1);
        assertThat(server.get("/volumes?rack=absent").ids()).isEmpty();
    }

    @Test
    void anApplicationThatListsFromMemoryRunsOnAnyDatabase() {
        try (Server server = start(List.of(FromMemory.class), hsqldb())) {
            assertListsWithUncheckedKeys(server);
        }
    }

    @Test
    @EnabledIf("hasEclipseLink")
    void anApplicationThatListsFromMemoryRunsOnAnotherProvider() {
        try (Server server = start(List.of(FromMemory.class, OnEclipseLink.class))) {
            assertListsWithUncheckedKeys(server);
            assertThatThrownBy(() -> server.context().getBean(JpaLists.class))
                    .hasStackTraceContaining("is of another JPA provider");
        }
    }

    static boolean hasEclipseLink() {
        return ClassUtils.isPresent("org.eclipse.persistence.jpa.PersistenceProvider", null);
    }

    @Test
    void keysAreStillCheckedForSuchAnApplicationOnASupportedDatabase() {
        try (Server server = start(List.of(FromMemory.class))) {
            assertThat(server.get("/volumes?rack=absent").status()).isEqualTo(400);
        }
    }

    @Test
    void theJpaSupportCanBeSwitchedOff() {
        try (Server server = start(List.of(FromMemory.class), "filterable.jpa.enabled=false")) {
            assertListsWithUncheckedKeys(server);
            assertThat(server.context().getBeanNamesForType(JpaLists.class)).isEmpty();
        }
    }

    @Test
    void anApplicationThatUsesJpaListsLearnsTheFixAtStartUp() {
        assertThatThrownBy(() -> start(List.of(Library.class), hsqldb()).close())
                .rootCause()
                .hasMessageContainingAll("HSQLDialect", "filterable.jpa.portable=true");
    }

    @Test
    void withTheSettingItAnswersOnHsqldb() {
        try (Server server = start(List.of(Library.class), hsqldb(), "filterable.jpa.portable=true")) {
            assertThat(server.get("/volumes?rack=poetry&sort=title").ids()).containsExactly(4, 1);
            assertThat(server.get("/volumes?title__nic=ES&sort=-title").ids()).containsExactly(2, 4);
            assertThat(server.get("/volumes?rack=banned", "X-Branch: north").status())
                    .isEqualTo(400);
            assertThat(server.get("/repository?not__title=Odes&order_by=-title").body())
                    .isEqualTo("[2,3]");

            Server.Response refused = server.get("/volumes?title__re=O");
            assertThat(refused.status()).isEqualTo(400);
            assertThat(refused.body()).contains("'regex' on 'title'", "portable SQL");
        }
    }
}
