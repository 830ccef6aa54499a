package dev.filterable.inventory.model;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

/** A part of the world. Regions form a tree. */
@Entity
@Table(name = "regions")
@Filterable(regex = true)
public class Region extends InventoryRow {
    /** Its name. */
    @FilterField(search = true)
    private String name;

    /** Its short name in URLs. */
    @FilterField(naturalKey = true)
    private String slug;

    /** The region that it lies in. */
    @FilterField(treeParent = true)
    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Region parent;

    protected Region() {}

    Region(DataRow row) {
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

    public @Nullable Region getParent() {
        return parent;
    }

    void setParent(@Nullable Region parent) {
        this.parent = parent;
    }
}
