package dev.filterable.inventory.model;

import dev.filterable.annotation.FilterValue;

/** Where a device is in its life. */
public enum Status {
    @FilterValue("active")
    ACTIVE,
    @FilterValue("planned")
    PLANNED,
    @FilterValue("offline")
    OFFLINE,
    @FilterValue("decommissioning")
    DECOMMISSIONING
}
