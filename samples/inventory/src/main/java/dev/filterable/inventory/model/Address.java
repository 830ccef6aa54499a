package dev.filterable.inventory.model;

import dev.filterable.Cidr;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import dev.filterable.jpa.IpColumn;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

/** An address that is in use or set aside. */
@Entity
@Table(name = "addresses")
@Filterable(regex = true)
public class Address extends InventoryRow {
    /** The address, with the prefix length of its network. */
    @FilterField(address = true, aliases = "address")
    @Convert(converter = IpColumn.Address.class)
    private Cidr host;

    /** How it is assigned. */
    @Enumerated(EnumType.STRING)
    private AddressState state;

    /** The device that has it. */
    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Device device;

    protected Address() {}

    Address(DataRow row) {
        super(row);
        host = row.cidr("host");
        state = row.choice("state", AddressFilters.STATE.type());
        device = row.relatedOrNull("device_id", Device.class);
    }

    public Cidr getHost() {
        return host;
    }

    public AddressState getState() {
        return state;
    }

    public @Nullable Device getDevice() {
        return device;
    }
}
