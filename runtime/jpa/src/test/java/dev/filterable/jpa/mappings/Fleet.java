package dev.filterable.jpa.mappings;

import jakarta.persistence.AttributeConverter;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MapKeyColumn;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.OrderBy;
import jakarta.persistence.OrderColumn;
import java.io.Serializable;
import java.sql.Date;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hibernate.annotations.Filter;
import org.hibernate.annotations.FilterDef;
import org.hibernate.annotations.Formula;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.annotations.SQLOrder;
import org.hibernate.annotations.SQLRestriction;
import org.hibernate.annotations.SoftDelete;
import org.hibernate.annotations.TenantId;
import org.hibernate.type.SqlTypes;

/** Entities with awkward mappings, no getters and no annotation of ours. Each kind of row is hidden in another way. */
final class Fleet {
    static final Class<?>[] ENTITIES = {
        Country.class,
        Company.class,
        Sailor.class,
        Captain.class,
        Pennant.class,
        Ship.class,
        Licence.class,
        Voyage.class,
        Berth.class
    };

    private Fleet() {}

    @MappedSuperclass
    abstract static class Named<K extends Serializable> {
        @Id
        K id;

        String name;

        /** No DTO shows it. */
        String confidential = "confidential";
    }

    @Entity(name = "Country")
    @SQLRestriction("dissolved = false")
    static class Country extends Named<String> {
        boolean dissolved;
    }

    @Embeddable
    static class Position {
        Integer latitude;
        Integer longitude;
    }

    @Embeddable
    static class Address {
        String city;

        @Embedded
        Position position;

        @ManyToOne(fetch = FetchType.LAZY)
        Country country;
    }

    enum Grade {
        GOLD,
        SILVER
    }

    /** It fails on null, which its column never holds. */
    static class GradeAsLetter implements AttributeConverter<Grade, String> {
        @Override
        public String convertToDatabaseColumn(Grade grade) {
            return grade == Grade.GOLD ? "g" : "s";
        }

        @Override
        public Grade convertToEntityAttribute(String letter) {
            return letter.equals("g") ? Grade.GOLD : Grade.SILVER;
        }
    }

    static class NullAsNone implements AttributeConverter<String, String> {
        @Override
        public String convertToDatabaseColumn(String motto) {
            return "none".equals(motto) ? null : motto;
        }

        @Override
        public String convertToEntityAttribute(String stored) {
            return stored == null ? "none" : stored;
        }
    }

    /** The application hides those that are not listed. */
    @Entity(name = "Company")
    static class Company extends Named<Long> {
        boolean listed;
        Integer staff;

        @Formula("coalesce(staff, 0) + 1")
        Integer headcount;

        @Column(nullable = false)
        @Convert(converter = GradeAsLetter.class)
        Grade grade;

        @Convert(converter = NullAsNone.class)
        String motto;

        @Embedded
        Address address;

        @ManyToOne(fetch = FetchType.LAZY)
        Company parent;

        @OneToMany(mappedBy = "parent")
        List<Company> subsidiaries = new ArrayList<>();

        @ElementCollection
        Set<String> trades = new HashSet<>();

        Date founded;

        @JdbcTypeCode(SqlTypes.JSON)
        List<String> brands;

        @ElementCollection
        @OrderColumn(name = "place")
        String[] offices;

        @ElementCollection
        @MapKeyColumn(name = "kind")
        @Column(name = "contact")
        Map<String, String> contacts = new HashMap<>();
    }

    @Entity(name = "Sailor")
    @Inheritance(strategy = InheritanceType.JOINED)
    @FilterDef(name = "serving", defaultCondition = "retired = false")
    @Filter(name = "serving")
    static class Sailor extends Named<Long> {
        boolean retired;
        int age;

        @ManyToOne(fetch = FetchType.LAZY)
        Country home;
    }

    @Entity(name = "Captain")
    static class Captain extends Sailor {
        Integer stripes;
    }

    @Entity(name = "Pennant")
    @SoftDelete
    static class Pennant extends Named<Long> {}

    @Embeddable
    static class Cargo {
        String goods;
        Integer tons;

        @ManyToOne(fetch = FetchType.LAZY)
        Country origin;
    }

    @Entity(name = "Ship")
    static class Ship extends Named<Long> {
        @Embedded
        Position position;

        @ManyToOne(fetch = FetchType.LAZY)
        Company company;

        @ManyToOne(fetch = FetchType.LAZY)
        Captain captain;

        @ManyToOne
        Pennant mainPennant;

        @OneToOne(mappedBy = "ship")
        Licence licence;

        @ManyToMany
        @JoinTable(name = "crew")
        @OrderBy("age desc")
        List<Sailor> crew = new ArrayList<>();

        @ManyToMany
        @JoinTable(name = "pennants")
        Set<Pennant> pennants = new HashSet<>();

        @OneToMany(mappedBy = "ship")
        @OrderBy("coalesce(miles, 0) desc")
        List<Voyage> voyages = new ArrayList<>();

        @ElementCollection
        @OrderColumn(name = "deck")
        @CollectionTable(name = "cargo")
        List<Cargo> cargo = new ArrayList<>();

        @ElementCollection
        @MapKeyColumn(name = "label")
        @Column(name = "content")
        Map<String, String> labels = new HashMap<>();
    }

    @Entity(name = "Licence")
    static class Licence extends Named<Long> {
        @OneToOne(fetch = FetchType.LAZY)
        Ship ship;
    }

    @Embeddable
    record VoyageId(int leg, String route) implements Serializable {}

    @Entity(name = "Voyage")
    static class Voyage {
        @EmbeddedId
        VoyageId id;

        @TenantId
        String tenant;

        Integer miles;

        @ManyToOne(fetch = FetchType.LAZY)
        Ship ship;

        @ElementCollection
        @OrderColumn(name = "stop")
        List<String> ports = new ArrayList<>();
    }

    static class BerthId implements Serializable {
        private static final long serialVersionUID = 1;

        Integer quay;
        Long ship;

        @Override
        public boolean equals(Object other) {
            return other instanceof BerthId id && Objects.equals(quay, id.quay) && Objects.equals(ship, id.ship);
        }

        @Override
        public int hashCode() {
            return Objects.hash(quay, ship);
        }
    }

    @Entity(name = "Berth")
    @IdClass(BerthId.class)
    static class Berth {
        @Id
        Integer quay;

        @Id
        @ManyToOne(fetch = FetchType.LAZY)
        Ship ship;

        Integer fee;

        @ManyToOne(fetch = FetchType.LAZY)
        Voyage voyage;

        @ElementCollection
        @SQLOrder("length(services), services desc")
        Set<String> services = new HashSet<>();
    }
}
