package dev.filterable.benchmarks.database;

import dev.filterable.Filterable;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** Where a device stands. */
@Entity
@Filterable
class Site {
    @Id
    long id;

    String name;
}
