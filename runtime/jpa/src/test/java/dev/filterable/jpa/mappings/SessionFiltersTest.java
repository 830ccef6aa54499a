package dev.filterable.jpa.mappings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterIgnore;
import dev.filterable.jpa.Server;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Root;
import java.util.List;
import java.util.Set;
import org.hibernate.annotations.FilterDef;
import org.hibernate.annotations.FilterJoinTable;
import org.hibernate.annotations.SQLRestriction;

/** Hibernate's filters, where they meet a statement in ways that {@link HiddenRowsTest} does not try. */
class SessionFiltersTest {
    @Entity(name = "Shop")
    @Filterable
    static class Shop {
        @Id
        long id;

        @OneToMany(mappedBy = "shop")
        List<Offer> offers;
    }

    @Entity(name = "Offer")
    @Filterable
    @FilterDef(name = "live", defaultCondition = "state = 'live or not'")
    @FilterDef(name = "bare", defaultCondition = "state = 'live or not' or state is null")
    @org.hibernate.annotations.Filter(name = "live")
    @org.hibernate.annotations.Filter(name = "bare")
    static class Offer {
        @Id
        long id;

        @FilterIgnore
        String state;

        @FilterField(rendered = false)
        @ManyToOne
        Shop shop;
    }

    private static Application start(Server server) throws Exception {
        Application application = Application.of(server, Shop.class, Offer.class);
        application.sql(
                "insert into Shop (id) values (1), (2)",
                "insert into Offer (id, state, shop_id) values (1, 'live or not', 1), (2, 'draft', 2), (3, 'live or not', 1)");
        return application;
    }

    @OnEachServer
    void aFilterCountsInJustTheSessionsThatEnableIt(Server server) throws Exception {
        try (Application application = start(server)) {
            for (int round = 0; round < 2; round++) {
                application.eachSession = session -> {};
                assertThat(application.found(SessionFiltersTest_ShopFilters.schema(), "offers__isnull=false"))
                        .isEqualTo("1 2");
                application.eachSession = session -> session.enableFilter("live");
                assertThat(application.found(SessionFiltersTest_ShopFilters.schema(), "offers__isnull=false"))
                        .isEqualTo("1");
            }
        }
    }

    @OnEachServer
    void aPredicateForTheApplicationsOwnQueryRespectsAFilterThatIsEnabledLater(Server server) throws Exception {
        try (Application application = start(server)) {
            CriteriaQuery<Long> criteria =
                    application.factory.getCriteriaBuilder().createQuery(Long.class);
            Root<Shop> shop = criteria.from(Shop.class);
            criteria.select(shop.get("id"))
                    .where(application.jpa.predicate(
                            SessionFiltersTest_ShopFilters.OFFERS.isNotEmpty(), shop, criteria));
            application.eachSession = session -> session.enableFilter("live");
            assertThat(application.<List<Long>>with(
                            em -> em.createQuery(criteria).getResultList()))
                    .containsExactly(1L);
        }
    }

    @OnEachServer
    void withoutRelationsAnEnvelopeStillShowsNoHiddenRow(Server server) throws Exception {
        try (Application application = start(server)) {
            application.eachSession = session -> session.enableFilter("live");
            application.jpa = application.jpa.withoutRelations();
            assertThat(application.respond(
                            SessionFiltersTest_ShopFilters.schema(),
                            Dialect.MANAGEIQ,
                            "expand=resources&attributes=offers.id"))
                    .contains("\"offers\":[{\"id\":1},{\"id\":3}]", "\"offers\":[]");
        }
    }

    @OnEachServer
    void aConditionWithABareOrIsRefusedWhereItWouldGiveWrongRows(Server server) throws Exception {
        try (Application application = start(server)) {
            application.eachSession = session -> session.enableFilter("bare");
            assertThat(application.found(SessionFiltersTest_OfferFilters.schema(), ""))
                    .isEqualTo("1 3");
            application.assertRefuses(SessionFiltersTest_OfferFilters.schema(), "id=3", "'bare' has an OR");
            application.assertRefuses(SessionFiltersTest_ShopFilters.schema(), "offers=2", "in parentheses");
        }
    }

    @Entity(name = "Band")
    @Filterable
    @FilterDef(name = "adult", defaultCondition = "age >= 18")
    @FilterDef(name = "anyAge", defaultCondition = "age >= 18 or age is null")
    @FilterDef(name = "paid")
    static class Band {
        @Id
        long id;

        @OneToMany
        @JoinColumn(name = "band_id")
        @org.hibernate.annotations.Filter(name = "adult")
        List<Fan> crew;

        @ManyToMany
        @org.hibernate.annotations.Filter(name = "adult")
        @org.hibernate.annotations.Filter(name = "anyAge")
        // Hibernate 6.6 cannot join a collection whose join table's condition needs an alias.
        @FilterJoinTable(name = "paid", condition = "fans_id < 3", deduceAliasInjectionPoints = false)
        Set<Fan> fans;

        @ManyToMany
        @JoinTable(name = "guests")
        @SQLRestriction("age < 18 or age > 90")
        Set<Fan> guests;
    }

    @Entity(name = "Fan")
    @Filterable
    static class Fan {
        @Id
        long id;

        Integer age;
    }

    @OnEachServer
    void aConditionOnACollectionHidesRowsFromThatCollection(Server server) throws Exception {
        try (Application application = Application.of(server, Band.class, Fan.class)) {
            application.sql(
                    "insert into Band (id) values (1), (2), (3)",
                    "insert into Fan (id, age, band_id) values (1, 30, 1), (2, 12, 2), (3, 40, null)",
                    "insert into Band_Fan (Band_id, fans_id) values (1, 1), (1, 2), (2, 2), (3, 3)",
                    "insert into guests (Band_id, guests_id) values (1, 1), (2, 2)");
            application.eachSession = session -> List.of("adult", "paid").forEach(session::enableFilter);
            new Oracle(application).check(SessionFiltersTest_BandFilters.schema());
            assertThat(application.found(
                            SessionFiltersTest_BandFilters.schema(), "fans__isnull=true&crew__isnull=true"))
                    .isEqualTo("2 3");

            application.eachSession = session -> session.enableFilter("anyAge");
            application.assertRefuses(SessionFiltersTest_BandFilters.schema(), "fans=2", "'anyAge' has an OR");
        }
    }
}
