package dev.filterable.jpa.model;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.ManyToMany;
import java.util.HashSet;
import java.util.Set;

@Entity
@Filterable
public class Tag extends Stored {
    @FilterField(naturalKey = true)
    @Column(unique = true)
    String slug;

    @ManyToMany(mappedBy = "tags")
    Set<Device> devices = new HashSet<>();
}
