package dev.filterable.inventory.model;

/** How an address is assigned. */
public enum AddressState {
    STATIC,
    RESERVED,
    DHCP_RESERVED,
    GATEWAY
}
