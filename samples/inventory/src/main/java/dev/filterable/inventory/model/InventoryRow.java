package dev.filterable.inventory.model;

import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.util.UUID;

/** What every row has. */
@MappedSuperclass
public abstract class InventoryRow {
    /** Its key. */
    @Id
    private long id;

    /** Its UUID. */
    private UUID uid;

    protected InventoryRow() {}

    InventoryRow(DataRow row) {
        id = row.id("id");
        uid = row.uuid("uid");
    }

    public long getId() {
        return id;
    }

    public UUID getUid() {
        return uid;
    }
}
