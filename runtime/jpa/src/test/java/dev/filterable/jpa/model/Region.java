package dev.filterable.jpa.model;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.HashSet;
import java.util.Set;

@Entity
@Filterable
public class Region extends Stored {
    @FilterField(naturalKey = true)
    String slug;

    @FilterField(treeParent = true)
    @ManyToOne(fetch = FetchType.LAZY)
    Region parent;

    @OneToMany(mappedBy = "region")
    Set<Site> sites = new HashSet<>();
}
