package dev.filterable.inventory.model;

import dev.filterable.Cidr;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import dev.filterable.jpa.IpColumn;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

/** A block of addresses. */
@Entity
@Table(name = "networks")
@Filterable(regex = true)
public class Network extends InventoryRow {
    /** Its first address and prefix length. */
    @FilterField(network = true, aliases = "range")
    @Convert(converter = IpColumn.Network.class)
    private Cidr network;

    /** Its name. */
    @FilterField(search = true)
    private @Nullable String name;

    /** Whether an address is pinged before it is handed out. */
    private boolean pingBeforeAssign;

    /** The site that uses it. */
    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Site site;

    protected Network() {}

    Network(DataRow row) {
        super(row);
        network = row.cidr("network");
        name = row.optional("name", row::text);
        pingBeforeAssign = row.bool("ping_before_assign");
        site = row.relatedOrNull("site_id", Site.class);
    }

    public Cidr getNetwork() {
        return network;
    }

    public @Nullable String getName() {
        return name;
    }

    public boolean isPingBeforeAssign() {
        return pingBeforeAssign;
    }

    public @Nullable Site getSite() {
        return site;
    }
}
