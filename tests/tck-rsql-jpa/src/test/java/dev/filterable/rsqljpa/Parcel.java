package dev.filterable.rsqljpa;

import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;

/**
 * The second model. It has a UUID key, local times, an embedded object, a list of plain values and a member that is no
 * attribute. None of its texts holds {@code %} or {@code _}.
 */
@Entity
public class Parcel {
    @Id
    public UUID id;

    public String recipient;
    public Double kilograms;
    public Boolean insured;
    public LocalDateTime postedAt;

    @Embedded
    public Address destination;

    @ManyToOne
    public Courier courier;

    @ElementCollection
    public Set<String> stickers = new HashSet<>();

    public String getCaption() {
        return "For " + recipient;
    }

    @Embeddable
    public static class Address {
        public String city;
        public String postcode;
    }

    @Entity(name = "Courier")
    public static class Courier {
        @Id
        @GeneratedValue
        public Long id;

        public String company;
    }
}
