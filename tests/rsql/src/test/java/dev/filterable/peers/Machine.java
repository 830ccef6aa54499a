package dev.filterable.peers;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.filterable.Filterable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** The listed rows. Every member but the key may be null or empty. */
@Entity
@Filterable
class Machine {
    enum Status {
        PLANNED,
        ACTIVE,
        RETIRED
    }

    @Embeddable
    static class Location {
        String city;
    }

    @Id
    Long id;

    String name;
    Integer cpuCount;
    Boolean managed;
    Double utilization;
    LocalDate boughtOn;
    Instant bootedAt;
    LocalDateTime checkedAt;
    UUID serial;

    @Column(precision = 10, scale = 2)
    BigDecimal price;

    @Enumerated(EnumType.STRING)
    Status status;

    @Enumerated(EnumType.ORDINAL)
    Status nextStatus;

    String street;

    @JsonProperty("comment")
    String remark;

    @JsonIgnore
    String password;

    @Embedded
    Location location;

    @ManyToOne(fetch = FetchType.LAZY)
    Site site;

    @OneToMany(mappedBy = "machine")
    List<Port> ports = new ArrayList<>();

    @ManyToMany
    Set<Person> admins = new HashSet<>();

    @ElementCollection
    Set<String> tags = new HashSet<>();
}
