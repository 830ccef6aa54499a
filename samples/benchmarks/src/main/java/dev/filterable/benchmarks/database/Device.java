package dev.filterable.benchmarks.database;

import dev.filterable.Cidr;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import dev.filterable.jpa.IpColumn;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.net.InetAddress;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows that are listed. */
@Entity
@Filterable
class Device {
    @Id
    long id;

    String name;
    String model;

    @Nullable
    String owner;

    int memory;

    @FilterField(address = true)
    @Convert(converter = IpColumn.Address.class)
    Cidr host;

    /** In PostgreSQL's own {@code inet}. */
    InetAddress gateway;

    @ManyToOne(fetch = FetchType.LAZY)
    @Nullable
    Site site;

    @OneToMany(mappedBy = "device")
    List<Nic> nics;
}
