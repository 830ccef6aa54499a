package dev.filterable.jpa.model;

import dev.filterable.Cidr;
import dev.filterable.ValueType;
import java.math.BigInteger;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;

/** The same rows for each database, which also serve as the in-memory truth. */
public final class Rows {
    public static final List<Class<?>> ENTITIES = List.of(
            Region.class, Site.class, Tag.class, Device.class, Router.class, Port.class, Warranty.class, Note.class);

    private final Random random = new Random(1);
    private final List<Object> all = new ArrayList<>();

    public Rows() {
        addRegions();
        for (int id = 1; id <= 9; id++) {
            Site site = add(new Site(), id);
            site.setName(orNull(Values.TEXTS));
            site.setRegion(orNull(of(Region.class)));
            if (site.getRegion() != null) {
                site.getRegion().sites.add(site);
            }
            add(new Tag(), id).slug = "tag-" + id;
        }
        for (int id = 1; id <= Values.TEXTS.size() + 8; id++) {
            addDevice(id);
        }
        for (int id = 1; id <= 20; id++) {
            addNote(id);
        }
    }

    public List<Object> all() {
        return all;
    }

    public <T> List<T> of(Class<T> type) {
        return all.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Drops the part of each timestamp that a less precise database would drop. */
    public Rows truncatedTo(ChronoUnit unit) {
        for (Device device : of(Device.class)) {
            device.created = device.created == null ? null : device.created.truncatedTo(unit);
            device.seen = device.seen == null ? null : device.seen.truncatedTo(unit);
            device.booted = device.booted == null ? null : device.booted.truncatedTo(unit);
        }
        return this;
    }

    /** Regions 1 to 9 are a forest, 10 to 12 a ring, and 13 hangs from the ring. */
    private void addRegions() {
        int[] parents = {0, 0, 1, 1, 3, 5, 6, 2, 7, 12, 10, 11, 11};
        for (int id = 1; id <= parents.length; id++) {
            add(new Region(), id).slug = "region-" + id;
        }
        List<Region> regions = of(Region.class);
        for (int i = 0; i < parents.length; i++) {
            regions.get(i).parent = parents[i] == 0 ? null : regions.get(parents[i] - 1);
        }
    }

    private void addDevice(int id) {
        Device device = add(id % 4 == 0 ? new Router() : new Device(), id);
        if (device instanceof Router router) {
            router.asn = orNull(Values.WHOLES, Long::intValue);
        }
        device.name = id <= Values.TEXTS.size() ? Values.TEXTS.get(id - 1) : null;
        device.description = id > 8 ? Values.TEXTS.get(id - 9) : null;
        fillValues(device);
        device.customFields = random.nextInt(8) == 0 ? null : customFields();
        some(Values.TEXTS.subList(9, 22)).forEach(device.labels::add);
        link(device);
    }

    private void fillValues(Device device) {
        List<Device.Status> statuses = List.of(Device.Status.values());
        device.status = orNull(statuses);
        device.wanted = orNull(statuses);
        device.previous = orNull(statuses);
        device.cpuCount = orNull(Values.WHOLES, Long::intValue);
        device.memoryMb = Values.pick(random, Values.WHOLES);
        device.rackUnits = orNull(Values.WHOLES, Long::shortValue);
        device.serial = orNull(Values.WHOLES, BigInteger::valueOf);
        device.price = orNull(Values.AMOUNTS);
        device.cost = orNull(Values.AMOUNTS);
        device.rent = orNull(Values.WHOLES, Rent::new);
        device.weight = orNull(Values.FRACTIONS);
        device.ratio = orNull(Values.FRACTIONS, Double::floatValue);
        device.retired = orNull(List.of(true, false));
        device.managed = orNull(List.of(true, false));
        device.installedOn = orNull(Values.DAYS);
        device.created = orNull(Values.MOMENTS);
        device.seen = orNull(Values.MOMENTS, moment -> moment.atOffset(ZoneOffset.ofHours(2)));
        device.booted = orNull(Values.MOMENTS, moment -> LocalDateTime.ofInstant(moment, ZoneOffset.UTC));
        device.host = orNull(Values.ADDRESSES);
        device.network = orNull(Values.ADDRESSES, Cidr::block);
    }

    private Map<String, Object> customFields() {
        Map<String, Object> map = new LinkedHashMap<>();
        for (String key : Values.KEYS) {
            switch (random.nextInt(9)) {
                case 0, 1, 2 -> map.put(key, Values.pick(random, Values.TEXTS));
                case 3 -> map.put(key, Values.pick(random, Values.WHOLES));
                case 4 -> map.put(key, Values.pick(random, Values.AMOUNTS));
                case 5 -> map.put(key, random.nextBoolean());
                case 6 -> map.put(key, null);
                case 7 -> map.put(key, random.nextBoolean() ? List.of("a") : Map.of("owner", "a"));
                default -> {}
            }
        }
        return map;
    }

    private void link(Device device) {
        device.site = orNull(of(Site.class).subList(0, 8));
        if (device.site != null) {
            device.site.getDevices().add(device);
            device.site.setDeviceCount(device.site.getDevices().size());
        }
        if (random.nextInt(4) > 0) {
            device.placement = new Placement();
            device.placement.room = orNull(Values.TEXTS);
            device.placement.rack = orNull(Values.WHOLES, Long::intValue);
            device.placement.backupSite = orNull(of(Site.class));
        }
        device.tags.addAll(some(of(Tag.class).subList(0, 8)));
        device.tags.forEach(tag -> tag.devices.add(device));
        device.portCount = random.nextInt(4);
        for (int slot = 0; slot < device.portCount; slot++) {
            Port port = new Port();
            port.key = new Port.Key(device.getId(), slot);
            port.device = device;
            port.name = orNull(Values.TEXTS);
            port.speed = orNull(Values.WHOLES, Long::intValue);
            device.ports.add(port);
            all.add(port);
        }
        if (random.nextBoolean()) {
            device.warranty = add(new Warranty(), 100 + device.getId());
            device.warranty.device = device;
            device.warranty.ends = orNull(Values.DAYS);
        }
    }

    private void addNote(long id) {
        Note note = new Note();
        note.id = new Note.Serial(id);
        note.sealed = orNull(List.of("abc", "cba", "ABC"));
        note.origin = orNull(Values.ADDRESSES, Cidr::toString);
        note.peer = orNull(Values.ADDRESSES, ValueType.INET_ADDRESS::toJava);
        note.extras = id % 5 == 0 ? null : customFields();
        note.relay = note.peer;
        note.tag = orNull(of(Tag.class));
        note.region = orNull(of(Region.class));
        for (String content : some(Values.TEXTS)) {
            Note.Line line = new Note.Line();
            line.content = content;
            line.tag = orNull(of(Tag.class));
            note.entries.add(line);
        }
        all.add(note);
    }

    private <S extends Stored> S add(S row, long id) {
        // Versions 1 and 4 in turn, since MariaDB orders them differently.
        long version = id % 2 == 0 ? 0x1000 : 0x4000;
        row.identify(
                id, new UUID((random.nextLong() & ~0xF000L) | version, (random.nextLong() >>> 2) | Long.MIN_VALUE));
        all.add(row);
        return row;
    }

    private <V> List<V> some(List<V> values) {
        return random.ints(random.nextInt(4), 0, values.size())
                .distinct()
                .mapToObj(values::get)
                .toList();
    }

    private <V> V orNull(List<V> values) {
        return orNull(values, value -> value);
    }

    private <V, J> J orNull(List<V> values, Function<V, J> convert) {
        return random.nextInt(5) == 0 ? null : convert.apply(Values.pick(random, values));
    }
}
