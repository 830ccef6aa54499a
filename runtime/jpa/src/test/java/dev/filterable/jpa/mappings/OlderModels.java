package dev.filterable.jpa.mappings;

import dev.filterable.CustomField;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import dev.filterable.jpa.Server;
import dev.filterable.jpa.model.Values;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MapKeyColumn;
import jakarta.persistence.MapKeyEnumerated;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OrderColumn;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.Version;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

/** Entities with the mappings that need an opt-in, and random rows of them. Hardly any field has a getter. */
@SuppressWarnings("UnusedVariable") // Hibernate and the generated code read the fields.
final class OlderModels {
    static final List<Class<?>> ENTITIES =
            List.of(Shipment.class, Packing.class, Carrier.class, Dock.class, Invoice.class);
    static final List<UUID> UUIDS = List.of(new UUID(1, 2), new UUID(-1, 2), new UUID(Long.MAX_VALUE, -3));

    /** Not one of them equals another in a collation that ignores case and accents. */
    private static final List<String> KEYS = List.of("owner", "units", "a.b", "a\"b", "é", "-x", "*", "a?b'");

    /** In this JVM's zone, H2's driver reads the year 1000 from a date column as a day earlier than it was written. */
    private static final List<LocalDate> COLUMN_DAYS = Values.DAYS.subList(1, Values.DAYS.size());

    enum Priority {
        LOW,
        MEDIUM,
        HIGH
    }

    @MappedSuperclass
    abstract static class Row<I> {
        @Id
        private I id;
    }

    interface Party {
        Long getId();
    }

    /** Not filterable, so only its id may show. */
    @Entity(name = "Carrier")
    static class Carrier extends Row<Long> implements Party {
        private String contact;

        @Override
        public Long getId() {
            return ((Row<Long>) this).id;
        }
    }

    /** Not even its id has a getter. */
    @Entity(name = "Dock")
    static class Dock extends Row<Long> {}

    /** Mapped in XML, where its id is called {@code number}. */
    static class Depot {
        private Integer number;
        private String address;

        public Integer getId() {
            return number;
        }
    }

    @Embeddable
    static class Audit {
        private String author;
        private Integer revision;
    }

    @Embeddable
    static class Parcel {
        /** Not a key, whatever it is called. */
        private Long id;

        private String label;

        @Embedded
        private Audit audit;

        @ManyToOne(fetch = FetchType.LAZY)
        private Carrier carrier;
    }

    /** Everything here lies in one column each. */
    @Entity(name = "Packing")
    @Filterable(extendedTypes = true)
    static class Packing extends Row<Long> {
        private String[] tags;
        private int[] sizes;
        private List<String> aliases;
        private Priority[] priorities;

        @Enumerated(EnumType.STRING)
        private List<Priority> namedPriorities;

        private Long[] counts;
        private double[] ratios;
        private float[] shares;
        private boolean[] flags;

        @Column(length = 2000)
        private BigDecimal[] prices;

        @Column(length = 2000)
        private UUID[] batches;

        @Column(length = 2000)
        private LocalDate[] days;

        @JdbcTypeCode(SqlTypes.JSON)
        private List<String> jsonTags;

        @JdbcTypeCode(SqlTypes.JSON)
        private List<Long> jsonCounts;

        @JdbcTypeCode(SqlTypes.JSON)
        private List<Boolean> jsonFlags;

        private byte[] scan;
        private char[] initials;
    }

    @Entity(name = "Shipment")
    @Filterable(extendedTypes = true)
    static class Shipment extends Row<Long> {
        private int pieces;

        @Embedded
        private Audit audit;

        @ManyToOne(fetch = FetchType.LAZY)
        private Shipment previous;

        @ManyToOne(fetch = FetchType.LAZY)
        private Invoice invoice;

        @ManyToOne(fetch = FetchType.LAZY)
        private Carrier carrier;

        @ManyToOne(fetch = FetchType.LAZY)
        private Depot depot;

        @ManyToOne(fetch = FetchType.LAZY, targetEntity = Carrier.class)
        private Party payer;

        @ManyToOne(fetch = FetchType.LAZY)
        private Dock dock;

        @ManyToMany
        @JoinTable(name = "Shipment_insurers")
        private Set<Carrier> insurers = new HashSet<>();

        @ElementCollection
        private List<Parcel> parcels = new ArrayList<>();

        @ElementCollection
        @OrderColumn
        private String[] stops;

        @ElementCollection
        @FilterField(customFields = @FilterField.Custom(name = "owner"))
        private Map<String, String> labels = new HashMap<>();

        @ElementCollection
        @FilterField(customFields = @FilterField.Custom(name = "units", type = CustomField.Type.INTEGER))
        private Map<String, Integer> quotas = new HashMap<>();

        @ElementCollection
        private Map<String, Double> rates = new HashMap<>();

        @ElementCollection
        private Map<String, Boolean> switches = new HashMap<>();

        @ElementCollection
        @FilterField(entries = true)
        private Map<String, String> headers = new HashMap<>();

        @ElementCollection
        @MapKeyEnumerated(EnumType.STRING)
        private Map<Priority, LocalDate> deadlines = new HashMap<>();

        @ElementCollection
        private Map<Integer, Audit> history = new HashMap<>();

        @ManyToMany
        @JoinTable(name = "Shipment_legs")
        @MapKeyColumn(name = "leg")
        private Map<String, Shipment> legs = new HashMap<>();
    }

    /** JPA maps its getters, none of which is named after its field. */
    @Entity(name = "Invoice")
    @Filterable(extendedTypes = true)
    static class Invoice {
        private Long mId;
        private String mTitle;
        private String url;
        private Boolean isActive;
        private boolean isPaid;
        private int cents;

        @Id
        public Long getId() {
            return mId;
        }

        public void setId(Long id) {
            mId = id;
        }

        public String getTitle() {
            return mTitle;
        }

        public void setTitle(String title) {
            mTitle = title;
        }

        public String getURL() {
            return url;
        }

        public void setURL(String url) {
            this.url = url;
        }

        public Boolean getActive() {
            return isActive;
        }

        public void setActive(Boolean active) {
            isActive = active;
        }

        public boolean isPaid() {
            return isPaid;
        }

        public void setPaid(boolean paid) {
            isPaid = paid;
        }

        public int getAmount() {
            return cents;
        }

        public void setAmount(int amount) {
            cents = amount;
        }
    }

    private final Random random = new Random(1);
    private final List<Object> rows = new ArrayList<>();
    private final boolean storesEnumNames;

    private OlderModels(boolean storesEnumNames) {
        this.storesEnumNames = storesEnumNames;
    }

    /** Shipment 1 has fixed values, and the other rows have random ones. */
    static List<Object> rows(Server server) {
        // Hibernate 6.6 fails to write an array of H2's enum type.
        OlderModels models = new OlderModels(server != Server.H2 || !isHibernate6());
        for (long id = 1; id <= 5; id++) {
            models.addTargets(id);
        }
        models.addFixedShipment();
        for (long id = 2; id <= 24; id++) {
            models.addShipment(id);
            models.addPacking(id);
        }
        return models.rows;
    }

    static boolean isHibernate6() {
        return Version.getVersionString().startsWith("6.");
    }

    private void addTargets(long id) {
        add(new Carrier(), id).contact = "contact" + id;
        add(new Dock(), id);
        Depot depot = new Depot();
        depot.number = (int) id;
        depot.address = "address" + id;
        Invoice invoice = new Invoice();
        invoice.mId = id;
        invoice.mTitle = "title" + id;
        invoice.url = orNull(Values.TEXTS);
        invoice.isActive = orNull(List.of(true, false));
        invoice.isPaid = id == 2;
        invoice.cents = (int) id;
        rows.addAll(List.of(depot, invoice));
    }

    private void addFixedShipment() {
        Shipment shipment = add(new Shipment(), 1);
        shipment.pieces = 77;
        shipment.carrier = all(Carrier.class).get(1);
        shipment.depot = all(Depot.class).get(2);
        shipment.payer = all(Carrier.class).get(4);
        shipment.dock = all(Dock.class).get(1);
        shipment.insurers.add(all(Carrier.class).get(3));
        shipment.parcels.addAll(List.of(parcel(71L, "glass"), parcel(72L, "books")));
        shipment.stops = new String[] {"Oslo"};
        shipment.labels.put("owner", "Ada");
        shipment.headers.put("lang", "no");
        shipment.deadlines.put(Priority.HIGH, LocalDate.of(2024, 5, 17));
        shipment.history.put(77, audit("Grace", 2));
    }

    private void addShipment(long id) {
        List<Shipment> earlier = all(Shipment.class);
        Shipment shipment = add(new Shipment(), id);
        shipment.pieces = pick(Values.WHOLES).intValue();
        shipment.audit = audit(orNull(Values.TEXTS), orNull(List.of(1, 2, 3)));
        shipment.previous = orNull(earlier);
        shipment.invoice = orNull(all(Invoice.class));
        shipment.carrier = orNull(all(Carrier.class));
        shipment.depot = orNull(all(Depot.class));
        shipment.payer = orNull(all(Carrier.class));
        shipment.dock = orNull(all(Dock.class));
        shipment.insurers.addAll(some(all(Carrier.class)));
        for (String label : some(Values.TEXTS)) {
            Parcel parcel = parcel(orNull(Values.WHOLES), label);
            parcel.audit = audit(orNull(Values.TEXTS), orNull(List.of(1, 2, 3)));
            parcel.carrier = orNull(all(Carrier.class));
            shipment.parcels.add(parcel);
        }
        shipment.stops = some(Values.TEXTS).toArray(String[]::new);
        fill(shipment.labels, KEYS, Values.TEXTS);
        fill(shipment.quotas, KEYS, List.of(0, 1, -2, 10, Integer.MAX_VALUE));
        fill(shipment.rates, KEYS, List.of(0.0, 1.0, 1.01, -1.5, 1999.99, 0.1));
        fill(shipment.switches, KEYS, List.of(true, false));
        fill(shipment.headers, KEYS, Values.TEXTS);
        fill(shipment.deadlines, List.of(Priority.values()), COLUMN_DAYS);
        fill(shipment.history, List.of(1, 2, 3), List.of(audit("a", 1), audit("A", null), audit(null, 3)));
        some(earlier).forEach(leg -> shipment.legs.put("leg" + shipment.legs.size(), leg));
    }

    private void addPacking(long id) {
        Packing packing = add(new Packing(), id);
        if (id % 8 == 0) {
            return;
        }
        packing.tags = withNulls(Values.TEXTS).toArray(String[]::new);
        packing.sizes = some(Values.WHOLES).stream().mapToInt(Long::intValue).toArray();
        packing.aliases = some(Values.TEXTS);
        packing.priorities = withNulls(List.of(Priority.values())).toArray(Priority[]::new);
        packing.namedPriorities = some(List.of(Priority.values()));
        if (!storesEnumNames) {
            packing.namedPriorities = null;
        }
        packing.counts = withNulls(Values.WHOLES).toArray(Long[]::new);
        packing.ratios =
                some(Values.FRACTIONS).stream().mapToDouble(each -> each).toArray();
        packing.shares = new float[] {pick(Values.FRACTIONS).floatValue()};
        packing.flags = new boolean[] {random.nextBoolean(), random.nextBoolean()};
        packing.prices = some(Values.AMOUNTS).toArray(BigDecimal[]::new);
        packing.batches = some(UUIDS).toArray(UUID[]::new);
        packing.days = some(Values.DAYS).toArray(LocalDate[]::new);
        packing.jsonTags = withNulls(Values.TEXTS);
        packing.jsonCounts = withNulls(Values.WHOLES);
        packing.jsonFlags = withNulls(List.of(true, false));
    }

    private static Audit audit(String author, Integer revision) {
        Audit audit = new Audit();
        audit.author = author;
        audit.revision = revision;
        return audit;
    }

    private static Parcel parcel(Long id, String label) {
        Parcel parcel = new Parcel();
        parcel.id = id;
        parcel.label = label;
        return parcel;
    }

    private <R extends Row<Long>> R add(R row, long id) {
        ((Row<Long>) row).id = id;
        rows.add(row);
        return row;
    }

    private <R> List<R> all(Class<R> type) {
        return rows.stream().filter(type::isInstance).map(type::cast).toList();
    }

    private <K, V> void fill(Map<K, V> map, List<K> keys, List<V> values) {
        for (int i = random.nextInt(6); i > 0; i--) {
            map.put(pick(keys), pick(values));
        }
    }

    private <V> List<V> some(List<V> values) {
        return new ArrayList<>(
                Stream.generate(() -> pick(values)).limit(random.nextInt(4)).toList());
    }

    private <V> List<V> withNulls(List<V> values) {
        return new ArrayList<>(
                Stream.generate(() -> orNull(values)).limit(random.nextInt(6)).toList());
    }

    private <V> V orNull(List<V> values) {
        return random.nextInt(4) == 0 ? null : pick(values);
    }

    private <V> V pick(List<V> values) {
        return Values.pick(random, values);
    }
}
