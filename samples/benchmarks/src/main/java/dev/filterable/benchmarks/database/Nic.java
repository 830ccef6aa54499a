package dev.filterable.benchmarks.database;

import dev.filterable.Filterable;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;

/** A device's network interface. */
@Entity
@Filterable
class Nic {
    @Id
    long id;

    int vlan;
    int speed;

    @ManyToOne(fetch = FetchType.LAZY)
    Device device;
}
