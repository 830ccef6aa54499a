package dev.filterable.jpa.model;

import dev.filterable.Cidr;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterValue;
import dev.filterable.jpa.IpColumn;
import jakarta.persistence.Convert;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hibernate.annotations.Formula;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.hibernate.type.YesNoConverter;

@Entity
@Filterable(converters = Rent.AsCents.class)
@Inheritance(strategy = InheritanceType.JOINED)
public class Device extends Stored {
    public enum Status {
        @FilterValue("up")
        ACTIVE,
        @FilterValue("Planned")
        PLANNED,
        @FilterValue("down")
        OFFLINE
    }

    /** In a column that sorts by code point. */
    String name;

    /** In a column whose collation ignores case, and on some databases accents and trailing spaces. */
    String description;

    @Enumerated(EnumType.STRING)
    Status status;

    @Enumerated(EnumType.ORDINAL)
    Status wanted;

    @Convert(converter = Converters.Letter.class)
    Status previous;

    Integer cpuCount;
    long memoryMb;
    Short rackUnits;
    BigInteger serial;
    BigDecimal price;
    Double weight;
    Float ratio;
    Boolean retired;

    @Convert(converter = YesNoConverter.class)
    Boolean managed;

    @Convert(converter = Converters.Cents.class)
    BigDecimal cost;

    @Convert(converter = Rent.Stored.class)
    Rent rent;

    LocalDate installedOn;
    Instant created;
    OffsetDateTime seen;
    LocalDateTime booted;

    @JdbcTypeCode(SqlTypes.JSON)
    Map<String, Object> customFields;

    @FilterField(address = true)
    @Convert(converter = IpColumn.Address.class)
    Cidr host;

    @FilterField(network = true)
    @Convert(converter = IpColumn.Network.class)
    Cidr network;

    @Formula("(select count(*) from Port p where p.device_id = id)")
    int portCount;

    @Embedded
    Placement placement;

    @ElementCollection
    Set<String> labels = new HashSet<>();

    @ManyToOne(fetch = FetchType.LAZY)
    Site site;

    @ManyToMany
    Set<Tag> tags = new HashSet<>();

    @OneToMany(mappedBy = "device")
    List<Port> ports = new ArrayList<>();

    @OneToOne(mappedBy = "device")
    Warranty warranty;
}
