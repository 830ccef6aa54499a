package dev.filterable.inventory.model;

import dev.filterable.annotation.FilterValue;

/** A user's rank, from the lowest to the highest. */
public enum Level {
    @FilterValue("simpleuser")
    SIMPLE_USER,
    @FilterValue("manager")
    MANAGER,
    @FilterValue("admin")
    ADMIN,
    @FilterValue("superuser")
    SUPERUSER
}
