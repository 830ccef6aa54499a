package dev.filterable.inventory.model;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

/** A label for devices. */
@Entity
@Table(name = "tags")
@Filterable(regex = true)
public class Tag extends InventoryRow {
    /** Its name. */
    @FilterField(search = true)
    private String name;

    /** Its short name in URLs. */
    @FilterField(naturalKey = true)
    private String slug;

    protected Tag() {}

    Tag(DataRow row) {
        super(row);
        name = row.text("name");
        slug = row.text("slug");
    }

    public String getName() {
        return name;
    }

    public String getSlug() {
        return slug;
    }
}
