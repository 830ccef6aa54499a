package dev.filterable.inventory.model;

/** The data file cannot be used. The message says where it is wrong and what belongs there. */
public final class InventoryDataException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InventoryDataException(String message) {
        super(message);
    }
}
