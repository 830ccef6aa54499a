package dev.filterable.benchmarks.model;

import dev.filterable.Filterable;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** The far end of a to-one relation. */
@Entity
@Filterable
public class Room {
    @Id
    public long id;

    public String name = "";
}
