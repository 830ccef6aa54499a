package dev.filterable.project;

import dev.filterable.Filter;
import dev.filterable.ListQuery;
import dev.filterable.inventory.model.Device;
import dev.filterable.spring.jpa.JpaLists;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.List;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;

/** What the manual's examples take for granted in the reader's application. */
class Surroundings {

    interface Owned {}

    static final class Tenants {
        static String current() {
            return "tenant";
        }

        private Tenants() {}
    }

    List<Book> books;
    List<Device> devices;
    String rawQuery;
    String caller;
    String token;
    int port;
    long tenantSite;
    Filter<Device> big;
    ListQuery<Book> query;
    JpaLists lists;
    JpaSpecificationExecutor<Book> repository;
    EntityManager entityManager;
    EntityManagerFactory entityManagerFactory;

    Specification<Book> ownedBy(String owner) {
        return (row, criteria, builder) -> builder.equal(row.get("owner"), owner);
    }
}
