package dev.filterable.builds.model;

import dev.filterable.Filterable;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;

@Entity
@Filterable
public class OrderLine {
    @Embeddable
    public record Key(long invoice, int line) {}

    @EmbeddedId
    public Key id;

    @ManyToOne(optional = false)
    public Customer customer;
}
