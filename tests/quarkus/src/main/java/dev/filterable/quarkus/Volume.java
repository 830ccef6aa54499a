package dev.filterable.quarkus;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterIgnore;
import io.quarkus.hibernate.orm.panache.PanacheEntity;
import io.quarkus.resteasy.reactive.jackson.SecureField;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;

/** An active record whose lazy relation is a public field, which Quarkus turns into a getter while it builds. */
@Entity
@Filterable
public class Volume extends PanacheEntity {
    public String title;
    public Integer pageCount;

    @SecureField(rolesAllowed = "admin")
    public int price;

    @FilterIgnore
    public String donor;

    @ManyToOne(fetch = FetchType.LAZY)
    public Rack rack;
}
