package dev.filterable.inventory.model;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

/** A port of a device. */
@Entity
@Table(name = "interfaces")
@Filterable(regex = true)
public class Interface extends InventoryRow {
    /** Its name, which other rows may share. */
    @FilterField(search = true, naturalKey = true)
    private String name;

    /** Its speed in megabits a second. */
    private @Nullable Integer speed;

    /** Whether it is switched on. */
    private boolean enabled;

    /** The device that it belongs to. */
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private Device device;

    protected Interface() {}

    Interface(DataRow row) {
        super(row);
        name = row.text("name");
        speed = row.optional("speed", row::integer);
        enabled = row.bool("enabled");
        device = row.related("device_id", Device.class);
        device.add(this);
    }

    public String getName() {
        return name;
    }

    public @Nullable Integer getSpeed() {
        return speed;
    }

    public boolean isEnabled() {
        return enabled;
    }

    public Device getDevice() {
        return device;
    }
}
