package dev.filterable.inventory.model;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place that holds devices. */
@Entity
@Table(name = "sites")
@Filterable(regex = true)
public class Site extends InventoryRow {
    /** Its name. */
    @FilterField(search = true)
    private String name;

    /** Its short name in URLs. */
    @FilterField(naturalKey = true)
    private String slug;

    /** The region that it lies in. */
    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Region region;

    /** The devices in it. */
    @FilterField(rendered = true)
    @OneToMany(mappedBy = "site")
    @OrderBy("id")
    private List<Device> devices = new ArrayList<>();

    protected Site() {}

    Site(DataRow row) {
        super(row);
        name = row.text("name");
        slug = row.text("slug");
        region = row.relatedOrNull("region_id", Region.class);
    }

    public String getName() {
        return name;
    }

    public String getSlug() {
        return slug;
    }

    public @Nullable Region getRegion() {
        return region;
    }

    public List<Device> getDevices() {
        return devices;
    }
}
