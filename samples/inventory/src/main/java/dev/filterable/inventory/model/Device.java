package dev.filterable.inventory.model;

import dev.filterable.CustomField;
import dev.filterable.Filter;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterRole;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hibernate.annotations.Formula;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** A machine on the network. */
@Entity
@Table(name = "devices")
@Filterable(
        regex = true,
        shortcuts = {
            @Filterable.Shortcut(name = "tag", path = "tags"),
            @Filterable.Shortcut(name = "region", path = "site.region")
        })
public class Device extends InventoryRow {
    /** Its name, which other rows may share. */
    @FilterField(search = true, naturalKey = true)
    private String name;

    /** What it is for. */
    @FilterField(search = true)
    private @Nullable String description;

    /** Where it is in its life. */
    @Enumerated(EnumType.STRING)
    private Status status;

    /** The number of its processors. */
    private @Nullable Integer cpuCount;

    /** Its memory in megabytes. */
    private int memoryMb;

    /** What it cost. */
    private @Nullable BigDecimal price;

    /** Whether it is out of service. */
    private @Nullable Boolean retired;

    /** The day when it was installed. */
    private @Nullable LocalDate installedOn;

    /** When its record was made. */
    private Instant creationDate;

    /** When its record last changed. */
    @FilterField(modificationTime = true)
    private Instant modificationDate;

    /** What administrators have added. */
    @FilterField(
            customFields = {
                @FilterField.Custom(name = "owner"),
                @FilterField.Custom(name = "note", type = CustomField.Type.LOOSE_TEXT),
                @FilterField.Custom(
                        name = "tier",
                        type = CustomField.Type.SELECT,
                        options = {"gold", "silver", "bronze"}),
                @FilterField.Custom(name = "rack_units", type = CustomField.Type.INTEGER),
                @FilterField.Custom(name = "warranty_end", type = CustomField.Type.DATE)
            })
    @JdbcTypeCode(SqlTypes.JSON)
    private Map<String, Object> customFields;

    /** The number of its interfaces. */
    @FilterField(computed = true)
    @Formula("(select count(*) from interfaces i where i.device_id = id)")
    private int interfaceCount;

    /** The site that it stands in. */
    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Site site;

    /** Its labels. */
    @ManyToMany
    @JoinTable(
            name = "device_tags",
            joinColumns = @JoinColumn(name = "device_id"),
            inverseJoinColumns = @JoinColumn(name = "tag_id"))
    @OrderBy("id")
    private Set<Tag> tags;

    /** Its network interfaces. */
    @FilterField(rendered = true)
    @OneToMany(mappedBy = "device")
    @OrderBy("id")
    private List<Interface> interfaces = new ArrayList<>();

    /** The users who manage it. */
    @ManyToMany
    @JoinTable(
            name = "device_admins",
            joinColumns = @JoinColumn(name = "device_id"),
            inverseJoinColumns = @JoinColumn(name = "user_id"))
    @OrderBy("id")
    private Set<User> admins;

    /** The users who may read it. */
    @ManyToMany
    @JoinTable(
            name = "device_auditors",
            joinColumns = @JoinColumn(name = "device_id"),
            inverseJoinColumns = @JoinColumn(name = "user_id"))
    @OrderBy("id")
    private Set<User> auditors;

    protected Device() {}

    Device(DataRow row) {
        super(row);
        name = row.text("name");
        description = row.optional("description", row::text);
        status = row.choice("status", DeviceFilters.STATUS.type());
        cpuCount = row.optional("cpu_count", row::integer);
        memoryMb = row.integer("memory_mb");
        price = row.optional("price", row::decimal);
        retired = row.optional("retired", row::bool);
        installedOn = row.optional("installed_on", row::date);
        creationDate = row.instant("creation_date");
        modificationDate = row.instant("modification_date");
        customFields = row.map("custom_fields");
        site = row.relatedOrNull("site_id", Site.class);
        tags = row.allRelated("tag_ids", Tag.class);
        admins = row.allRelated("admin_ids", User.class);
        auditors = row.allRelated("auditor_ids", User.class);
        if (site != null) {
            site.getDevices().add(this);
        }
    }

    public String getName() {
        return name;
    }

    public @Nullable String getDescription() {
        return description;
    }

    public Status getStatus() {
        return status;
    }

    public @Nullable Integer getCpuCount() {
        return cpuCount;
    }

    public int getMemoryMb() {
        return memoryMb;
    }

    public @Nullable BigDecimal getPrice() {
        return price;
    }

    public @Nullable Boolean getRetired() {
        return retired;
    }

    public @Nullable LocalDate getInstalledOn() {
        return installedOn;
    }

    public Instant getCreationDate() {
        return creationDate;
    }

    public Instant getModificationDate() {
        return modificationDate;
    }

    public Map<String, Object> getCustomFields() {
        return customFields;
    }

    public int getInterfaceCount() {
        return interfaceCount;
    }

    public @Nullable Site getSite() {
        return site;
    }

    public Set<Tag> getTags() {
        return tags;
    }

    public List<Interface> getInterfaces() {
        return interfaces;
    }

    public Set<User> getAdmins() {
        return admins;
    }

    public Set<User> getAuditors() {
        return auditors;
    }

    @FilterRole("admin_role")
    static Filter<Device> administeredBy(String caller) {
        return DeviceFilters.ADMINS.any(UserFilters.USERNAME.eq(caller));
    }

    @FilterRole("read_role")
    static Filter<Device> readableBy(String caller) {
        return administeredBy(caller).or(DeviceFilters.AUDITORS.any(UserFilters.USERNAME.eq(caller)));
    }

    void add(Interface added) {
        interfaces.add(added);
        interfaceCount = interfaces.size();
    }
}
