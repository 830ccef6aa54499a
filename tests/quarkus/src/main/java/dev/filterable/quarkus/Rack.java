package dev.filterable.quarkus;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import io.quarkus.hibernate.orm.panache.PanacheEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.OneToMany;
import java.util.List;

/** An active record, with public fields and an inherited id. */
@Entity
@Filterable
public class Rack extends PanacheEntity {
    @FilterField(naturalKey = true)
    public String slug;

    public String branch;

    @FilterField(rendered = true)
    @OneToMany(mappedBy = "rack")
    public List<Volume> volumes;
}
