package dev.filterable.peers;

import dev.filterable.Filterable;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import java.util.HashSet;
import java.util.Set;

@Entity
@Filterable
class Site {
    @Id
    Long id;

    String name;

    @ManyToOne(fetch = FetchType.LAZY)
    Site parent;

    @ManyToMany
    Set<Person> contacts = new HashSet<>();

    // Hibernate's lazy proxies answer only through methods.

    Long getId() {
        return id;
    }

    String getName() {
        return name;
    }

    Site getParent() {
        return parent;
    }

    Set<Person> getContacts() {
        return contacts;
    }
}
