package dev.filterable.jpa.mappings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.Filterable;
import dev.filterable.Schema;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterIgnore;
import dev.filterable.jpa.Server;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Root;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.Formula;
import org.hibernate.cfg.AvailableSettings;
import org.junit.jupiter.api.Test;

/** The columns are made by SQL, as migrations make them, so that the mapping says nothing of their types. */
class ColumnTypesTest {
    private static final String ONE = "0a000000-0000-4000-8000-000000000001";
    private static final String TWO = "fb000000-0000-1000-8000-000000000002";

    enum Size {
        S,
        XL
    }

    static class Trimmed implements AttributeConverter<String, String> {
        @Override
        public String convertToDatabaseColumn(String text) {
            return text;
        }

        @Override
        public String convertToEntityAttribute(String stored) {
            return stored == null ? null : stored.strip();
        }
    }

    @Entity(name = "Parcel")
    @Filterable
    static class Parcel {
        @Id
        long id;

        String code;

        @Convert(converter = Trimmed.class)
        String depot;

        @Enumerated(EnumType.STRING)
        Size size;

        String tracking;
        String serial;
        Float weight;
        Float volume;
        Double ratio;
        Double exact;
        BigDecimal rate;
        BigDecimal share;
        LocalDate sent;
    }

    private static Application start(Server server) throws Exception {
        Application application = new Application(server);
        application.settings.put(AvailableSettings.HBM2DDL_AUTO, "none");
        String exactCollation = server == Server.MARIADB ? " collate utf8mb4_nopad_bin" : "";
        String real = server == Server.MARIADB ? "float" : "real";
        application
                .start(Parcel.class)
                .sql(
                        "create table Parcel (id bigint, code char(5)" + exactCollation
                                + ", depot char(4), size char(3), tracking uuid, serial integer,"
                                + " weight numeric(10, 2), volume double precision, ratio " + real
                                + ", exact numeric(30, 20),"
                                + " rate " + real + ", share double precision, sent timestamp null)",
                        "insert into Parcel values (1, 'AB', 'N', 'S', '" + ONE
                                + "', 12, 0.1, 0.1, 0.1, 0.10000000000000000001, 0.1, 0.1, '2024-06-01 10:00:00'),"
                                + " (2, 'ABCDE', 'WEST', 'XL', '" + TWO
                                + "', 9, 2.35, 0.3, 2.5, 0.7, 0.7, 1e-9, '2024-06-01 00:00:00'),"
                                + " (3, '', '', null, null, null, null, null, null, null, null, null, '2024-06-02 23:59:59'),"
                                + " (4, null, null, 'S', null, -1, -7.7, 1e10, 0.3, 1, 3, 25, null)");
        return application;
    }

    @OnEachServer
    void eachColumnIsFilteredAsItIsShown(Server server) throws Exception {
        try (Application application = start(server)) {
            new Oracle(application)
                    .trying(ColumnTypesTest_ParcelFilters.CODE, "AB", "AB ", "AB   ", "AB      ")
                    .trying(ColumnTypesTest_ParcelFilters.DEPOT, "N ", "N   ")
                    .trying(
                            ColumnTypesTest_ParcelFilters.TRACKING,
                            "nonsense",
                            ONE.toUpperCase(Locale.ROOT),
                            ONE.replace("-", ""))
                    .trying(ColumnTypesTest_ParcelFilters.SERIAL, "nonsense", "012")
                    .trying(ColumnTypesTest_ParcelFilters.RATIO, 0.1, 0.100000001, 1e300)
                    .trying(ColumnTypesTest_ParcelFilters.RATE, new BigDecimal("0.100000001"), new BigDecimal("1e90"))
                    .trying(
                            ColumnTypesTest_ParcelFilters.SHARE,
                            new BigDecimal("0.1000000000000000000001"),
                            new BigDecimal("1e400"))
                    .withEqualityAlone(ColumnTypesTest_ParcelFilters.DEPOT)
                    .check(ColumnTypesTest_ParcelFilters.schema());
            assertThat(application.found(
                            ColumnTypesTest_ParcelFilters.schema(), "weight=0.1&depot=N&tracking__in=x," + ONE))
                    .isEqualTo("1");
        }
    }

    @OnEachServer
    void aPredicateForTheApplicationsOwnQueryKnowsTheTypesToo(Server server) throws Exception {
        try (Application application = start(server)) {
            CriteriaQuery<Long> criteria =
                    application.factory.getCriteriaBuilder().createQuery(Long.class);
            Root<Parcel> parcel = criteria.from(Parcel.class);
            Filter<Parcel> filter = ColumnTypesTest_ParcelFilters.TRACKING.in(List.of("nonsense", TWO));
            criteria.select(parcel.get("id")).where(application.jpa.predicate(filter, parcel, criteria));
            assertThat(application.<List<Long>>with(
                            em -> em.createQuery(criteria).getResultList()))
                    .containsExactly(2L);
        }
    }

    enum Tone {
        WARM,
        COLD,
        UNLISTED
    }

    @Entity(name = "Lamp")
    @Filterable
    static class Lamp {
        @Id
        long id;

        @Enumerated(EnumType.STRING)
        @ColumnTransformer(write = "?::tone")
        Tone tone;

        @Column(name = "tint")
        @ColumnTransformer(write = "?::tone")
        String tintName;

        @ColumnTransformer(write = "?::uuid")
        String maker;

        @ColumnTransformer(write = "?::inet")
        String host;

        @ColumnTransformer(write = "?::jsonb")
        String extras;

        @FilterField(sortable = false)
        @ColumnTransformer(write = "?::text")
        Integer watts;
    }

    @Test
    void postgresColumnsThatAreCastOnWriteAreFilteredAsText() throws Exception {
        for (String parameters : List.of("", "&stringtype=unspecified")) {
            try (Application application = new Application(Server.POSTGRESQL)) {
                application.url += parameters;
                application.settings.put(AvailableSettings.HBM2DDL_AUTO, "none");
                application
                        .start(Lamp.class)
                        .sql(
                                "create type tone as enum ('WARM', 'COLD')",
                                "create table Lamp (id bigint, tone tone, tint tone, maker uuid, host inet, extras jsonb, watts text)",
                                "insert into Lamp values (1, 'WARM', 'COLD', '" + ONE
                                        + "', '10.0.0.1', '{\"a\":1}', '40')," + " (2, 'COLD', 'WARM', '" + TWO
                                        + "', '10.0.0.0/8', '[]', '5'), (3, null, null, null, null, null, null)");
                new Oracle(application)
                        .trying(ColumnTypesTest_LampFilters.TONE, "UNLISTED")
                        .trying(ColumnTypesTest_LampFilters.TINT_NAME, "nonsense")
                        .trying(ColumnTypesTest_LampFilters.MAKER, "nonsense")
                        .check(Schema.builder(Lamp.class)
                                .add(
                                        ColumnTypesTest_LampFilters.ID,
                                        ColumnTypesTest_LampFilters.TONE,
                                        ColumnTypesTest_LampFilters.TINT_NAME,
                                        ColumnTypesTest_LampFilters.MAKER,
                                        ColumnTypesTest_LampFilters.HOST,
                                        ColumnTypesTest_LampFilters.EXTRAS)
                                .build());
                application.assertRefuses(
                        ColumnTypesTest_LampFilters.schema(), "watts__gt=6", "another type than JPA maps it to");
            }
        }
    }

    @Entity(name = "Review")
    @Filterable
    static class Review {
        @Id
        long id;

        @Column(columnDefinition = "numeric(10, 2)")
        Integer stars;

        @Column(columnDefinition = "double precision")
        Long votes;

        @Formula("stars / 2.0")
        Integer half;
    }

    @OnEachServer
    void aWholeNumberOnAFractionalColumnIsFilteredAsItIsRead(Server server) throws Exception {
        try (Application application = Application.of(server, Review.class)) {
            application.sql(
                    "insert into Review (id, stars, votes) values (1, 1.75, 2.5), (2, 1.25, 2), (3, -0.5, -2.5), (4, -1.75, 0.49), (5, null, null)");
            new Oracle(application).check(ColumnTypesTest_ReviewFilters.schema());
        }
    }

    @Entity(name = "Wallet")
    @Filterable
    static class Wallet {
        @Id
        @Column(columnDefinition = "uuid")
        @ColumnTransformer(write = "cast(? as uuid)")
        public String id;

        @FilterIgnore
        String owner;

        @ElementCollection
        Set<String> coins;

        @FilterField(rendered = true)
        @OneToMany(mappedBy = "wallet")
        List<Receipt> receipts;
    }

    @Entity(name = "Receipt")
    @Filterable
    static class Receipt {
        @Id
        long id;

        @ManyToOne
        Wallet wallet;
    }

    @Test
    void relationsLoadWhereATextIdHasAUuidColumn() throws Exception {
        try (Application application = Application.of(Server.POSTGRESQL, Wallet.class, Receipt.class)) {
            application.sql(
                    "insert into Wallet (id, owner) values ('" + ONE + "', 'ann'), ('" + TWO + "', 'bob')",
                    "insert into Wallet_coins (Wallet_id, coins) values ('" + ONE + "', 'euro')",
                    "insert into Receipt (id, wallet_id) values (1, '" + ONE + "'), (2, '" + TWO + "')");
            assertThat(application.respond(ColumnTypesTest_WalletFilters.schema(), Dialect.AWX, ""))
                    .contains("\"coins\":[\"euro\"],\"receipts\":[1]", "\"coins\":[],\"receipts\":[2]");

            application.jpa = application.jpa.withVisible(
                    Wallet.class, (wallet, query, cb) -> cb.equal(wallet.get("owner"), "ann"));
            assertThat(application.respond(ColumnTypesTest_ReceiptFilters.schema(), Dialect.AWX, ""))
                    .contains(ONE)
                    .doesNotContain(TWO);
            assertThat(Application.keys(application.list(
                            ColumnTypesTest_ReceiptFilters.schema(), Dialect.NAUTOBOT, "wallet=" + ONE)))
                    .isEqualTo("1");
        }
    }
}
