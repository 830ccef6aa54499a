package dev.filterable.quarkus;

import dev.filterable.jpa.JpaBackEnd;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManagerFactory;

public class Database {
    /** The racks of the south branch do not exist for any request. */
    @Produces
    @Singleton
    JpaBackEnd jpa(EntityManagerFactory factory) {
        return JpaBackEnd.of(factory)
                .withVisible(Rack.class, (rack, query, builder) -> builder.equal(rack.get("branch"), "north"));
    }
}
