package dev.filterable.benchmarks.model;

import dev.filterable.Filterable;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** The far end of a to-many relation. */
@Entity
@Filterable
public class Port {
    @Id
    public long id;

    public int speed;
}
