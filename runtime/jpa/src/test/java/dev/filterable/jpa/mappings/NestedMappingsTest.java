package dev.filterable.jpa.mappings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.Schema;
import dev.filterable.annotation.FilterField;
import dev.filterable.jpa.Server;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToOne;
import jakarta.persistence.Transient;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.annotations.BatchSize;

/** Nautobot's {@code depth} through the kinds of to-one mapping that Hibernate loads each in its own way. */
class NestedMappingsTest {
    private static final Schema<Claim> CLAIMS = NestedMappingsTest_ClaimFilters.schema();
    private static final int ROWS = 40;

    @Entity(name = "Claim")
    @Filterable
    static class Claim {
        @Id
        long id;

        @ManyToOne(fetch = FetchType.LAZY)
        Parcel parcel;
    }

    @Entity(name = "Parcel")
    @Filterable
    static class Parcel {
        @Id
        long id;

        @ManyToOne(fetch = FetchType.LAZY)
        Trip trip;
    }

    @Entity(name = "Trip")
    @Filterable
    static class Trip {
        @Id
        long id;

        @ManyToOne(fetch = FetchType.LAZY)
        Dock byCompositeKey;

        @ManyToOne(fetch = FetchType.LAZY)
        @JoinColumn(referencedColumnName = "code")
        Town byUniqueColumn;

        @ManyToOne(fetch = FetchType.LAZY)
        Vehicle ofSubclass;

        @ManyToOne(fetch = FetchType.LAZY)
        Driver inSmallBatches;

        @OneToOne(mappedBy = "trip", fetch = FetchType.LAZY)
        Permit inverse;

        @Embedded
        Route route;
    }

    @Embeddable
    static class Route {
        @ManyToOne(fetch = FetchType.LAZY)
        Town destination;
    }

    @Embeddable
    record DockId(int hall, int gate) implements Serializable {}

    @Entity(name = "Dock")
    @Filterable
    static class Dock {
        @EmbeddedId
        DockId id;

        @ManyToOne(fetch = FetchType.LAZY)
        Town town;
    }

    @Entity(name = "Town")
    @Filterable
    static class Town {
        @Id
        long id;

        @Column(unique = true)
        String code;
    }

    @Entity(name = "Vehicle")
    @Inheritance(strategy = InheritanceType.JOINED)
    @Filterable
    static class Vehicle {
        @Id
        long id;

        @ManyToOne
        Town eager;
    }

    @Entity(name = "Van")
    static class Van extends Vehicle {}

    @Entity(name = "Driver")
    @BatchSize(size = 2)
    @Filterable
    static class Driver {
        @Id
        long id;

        @ManyToOne(fetch = FetchType.LAZY)
        Town home;

        @Transient
        @FilterField
        Town getUnmapped() {
            return home;
        }
    }

    @Entity(name = "Permit")
    @Filterable
    static class Permit {
        @Id
        long id;

        @OneToOne(fetch = FetchType.LAZY)
        Trip trip;
    }

    /** No two relations share a row, so none of them finds its rows loaded by another. */
    private static List<Object> rows() {
        List<Object> rows = new ArrayList<>();
        for (int id = 1; id <= ROWS; id++) {
            Trip trip = new Trip();
            trip.id = id;
            trip.byCompositeKey = new Dock();
            trip.byCompositeKey.id = new DockId(id / 7, id % 7);
            trip.byCompositeKey.town = town(rows);
            trip.byUniqueColumn = town(rows);
            trip.ofSubclass = new Van();
            trip.ofSubclass.id = id;
            trip.ofSubclass.eager = town(rows);
            trip.inSmallBatches = new Driver();
            trip.inSmallBatches.id = id;
            trip.inSmallBatches.home = town(rows);
            trip.route = new Route();
            trip.route.destination = town(rows);
            Permit permit = new Permit();
            permit.id = id;
            permit.trip = trip;
            Parcel parcel = new Parcel();
            parcel.id = id;
            parcel.trip = trip;
            Claim claim = new Claim();
            claim.id = id;
            claim.parcel = parcel;
            rows.addAll(
                    List.of(trip.byCompositeKey, trip.ofSubclass, trip.inSmallBatches, trip, permit, parcel, claim));
        }
        return rows;
    }

    private static Town town(List<Object> rows) {
        Town town = new Town();
        town.id = rows.size() + 1L;
        town.code = "town" + town.id;
        rows.add(town);
        return town;
    }

    private static Application start(Server server) throws Exception {
        Application application = Application.of(
                server,
                Claim.class,
                Parcel.class,
                Trip.class,
                Dock.class,
                Town.class,
                Vehicle.class,
                Van.class,
                Driver.class,
                Permit.class);
        application.save(rows());
        // The first request also reads the types of the columns.
        application.list(CLAIMS, Dialect.NAUTOBOT, "depth=10");
        return application;
    }

    @OnEachServer
    void nestedRowsAreThoseThatHibernateLoadsLazily(Server server) throws Exception {
        try (Application application = start(server)) {
            new RenderingOracle(application).check(CLAIMS);
            new RenderingOracle(application).check(NestedMappingsTest_TripFilters.schema());
        }
    }

    @OnEachServer
    void aLargePageTakesNoMoreStatementsThanOneRow(Server server) throws Exception {
        try (Application application = start(server)) {
            assertSameStatementCount(application);
            application.jpa =
                    application.jpa.withVisible(Trip.class, (trip, query, cb) -> cb.notEqual(trip.get("id"), 2));
            assertSameStatementCount(application);
        }
    }

    private static void assertSameStatementCount(Application application) {
        for (int depth : List.of(1, 2, 3, 10)) {
            application.list(CLAIMS, Dialect.NAUTOBOT, "id=1&depth=" + depth);
            int forOneRow = application.statements.size();
            assertThat(application
                            .list(CLAIMS, Dialect.NAUTOBOT, "depth=" + depth)
                            .rows())
                    .hasSize(ROWS);
            assertThat(application.statements).as("depth %d", depth).hasSize(forOneRow);
        }
    }

    @OnEachServer
    void aHiddenRowIsNullThroughEachMapping(Server server) throws Exception {
        try (Application application = start(server)) {
            assertThat(application.respond(CLAIMS, Dialect.NAUTOBOT, "1", "depth=4"))
                    .contains("/Town/", "/Permit/");
            application.jpa = application
                    .jpa
                    .withVisible(Town.class, (town, query, cb) -> cb.disjunction())
                    .withVisible(Permit.class, (permit, query, cb) -> cb.disjunction());
            for (int depth = 2; depth <= 4; depth++) {
                assertThat(application.respond(CLAIMS, Dialect.NAUTOBOT, "1", "depth=" + depth))
                        .contains("\"by_unique_column\":null", "\"inverse\":null", "\"route_destination\":null")
                        .doesNotContain("/Town/", "/Permit/");
            }
        }
    }
}
