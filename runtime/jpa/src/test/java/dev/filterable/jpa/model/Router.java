package dev.filterable.jpa.model;

import dev.filterable.Filterable;
import jakarta.persistence.Entity;

@Entity
@Filterable(converters = Rent.AsCents.class)
public class Router extends Device {
    Integer asn;
}
