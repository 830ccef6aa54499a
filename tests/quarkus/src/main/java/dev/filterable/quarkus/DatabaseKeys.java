package dev.filterable.quarkus;

import dev.filterable.RequestContext;
import dev.filterable.jakarta.RequestContextCustomizer;
import dev.filterable.jpa.JpaBackEnd;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Instance;
import jakarta.persistence.EntityManager;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.ext.Provider;

/** Looks keys up in the database. It follows the web contract's customizer, whose lookup it replaces. */
@Provider
@Priority(Priorities.USER + 1)
public class DatabaseKeys implements RequestContextCustomizer {
    /** Quarkus makes providers before it connects to the database. */
    private final Instance<JpaBackEnd> jpa;

    private final EntityManager entityManager;

    DatabaseKeys(Instance<JpaBackEnd> jpa, EntityManager entityManager) {
        this.jpa = jpa;
        this.entityManager = entityManager;
    }

    @Override
    public RequestContext customize(RequestContext context, ContainerRequestContext request) {
        request.setProperty(Threads.OF_CUSTOMIZER, Thread.currentThread().getName());
        return request.getUriInfo().getPath().startsWith("/library")
                ? context.withKeys(jpa.get().keys(entityManager))
                : context;
    }
}
