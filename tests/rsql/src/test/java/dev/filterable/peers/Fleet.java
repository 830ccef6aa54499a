package dev.filterable.peers;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** Random rows, drawn from so few values that random comparisons often match some of them. */
final class Fleet {
    static final List<String> TEXTS = List.of(
            "web", "Web", "WEB1", "web_1", "web-1", "db", "db 2", "100%", "1000", "a*b", "a^b", "ab", "a\\b", "o'brien",
            "\"x\"", "a,b;c", "é", "É", "null", "");
    static final List<Integer> NUMBERS = List.of(-1, 0, 1, 4, 14, 16);
    static final List<BigDecimal> PRICES = Stream.of("-2.50", "0.00", "9.99", "10.50", "100.00")
            .map(BigDecimal::new)
            .toList();
    static final List<Double> FRACTIONS = List.of(0.0, 0.1, 0.5, 1.25);
    static final List<LocalDate> DAYS = Stream.of("2023-12-31", "2024-02-29", "2024-03-01")
            .map(LocalDate::parse)
            .toList();
    static final List<Instant> INSTANTS = Stream.of(
                    "2024-02-29T00:00:00Z", "2024-02-29T09:30:00Z", "2024-02-29T09:30:00.250Z", "2024-03-01T23:00:00Z")
            .map(Instant::parse)
            .toList();
    static final List<LocalDateTime> LOCAL_TIMES = Stream.of(
                    "2024-02-29T00:00", "2024-02-29T09:30", "2024-03-01T09:30:15")
            .map(LocalDateTime::parse)
            .toList();
    static final List<UUID> SERIALS = List.of(new UUID(0xabcL, 1), new UUID(0xabcL, -2), new UUID(-1, 3));
    static final List<Machine.Status> STATUSES = List.of(Machine.Status.values());

    private final Dice dice = new Dice(1);
    private final List<Person> people = new ArrayList<>();
    private final List<Site> sites = new ArrayList<>();
    private final List<Machine> machines = new ArrayList<>();
    private final List<Port> ports = new ArrayList<>();

    Fleet() {
        for (long id = 1; id <= 12; id++) {
            people.add(person(id));
        }
        for (long id = 1; id <= 12; id++) {
            sites.add(site(id));
        }
        for (long id = 1; id <= 60; id++) {
            machines.add(machine(id));
        }
    }

    List<Machine> machines() {
        return machines;
    }

    /** Returns every row, each after those that it refers to. */
    List<Object> entities() {
        return Stream.of(people, sites, machines, ports)
                .<Object>flatMap(List::stream)
                .toList();
    }

    private Person person(long id) {
        Person person = new Person();
        person.id = id;
        person.name = dice.pickOrNull(TEXTS);
        person.age = dice.pickOrNull(NUMBERS);
        return person;
    }

    private Site site(long id) {
        Site site = new Site();
        site.id = id;
        site.name = dice.pickOrNull(TEXTS);
        site.parent = sites.isEmpty() ? null : dice.pickOrNull(sites);
        site.contacts.addAll(dice.several(0, 2, () -> dice.pick(people)));
        return site;
    }

    private Machine machine(long id) {
        Machine machine = new Machine();
        machine.id = id;
        machine.name = dice.pickOrNull(TEXTS);
        machine.cpuCount = dice.pickOrNull(NUMBERS);
        machine.managed = dice.pickOrNull(List.of(true, false));
        machine.utilization = dice.pickOrNull(FRACTIONS);
        machine.boughtOn = dice.pickOrNull(DAYS);
        machine.bootedAt = dice.pickOrNull(INSTANTS);
        machine.checkedAt = dice.pickOrNull(LOCAL_TIMES);
        machine.serial = dice.pickOrNull(SERIALS);
        machine.price = dice.pickOrNull(PRICES);
        machine.status = dice.pickOrNull(STATUSES);
        machine.nextStatus = dice.pickOrNull(STATUSES);
        machine.street = id == 7 ? "straße" : null;
        machine.remark = id == 7 ? "loud" : null;
        machine.password = id == 7 ? "hunter2" : "changeme";
        if (!dice.oneIn(5)) {
            machine.location = new Machine.Location();
            machine.location.city = dice.pick(TEXTS);
        }
        machine.site = dice.pickOrNull(sites);
        machine.ports.addAll(dice.several(0, 3, () -> port(machine)));
        machine.admins.addAll(dice.several(0, 2, () -> dice.pick(people)));
        machine.tags.addAll(dice.several(0, 3, () -> dice.pick(TEXTS)));
        return machine;
    }

    private Port port(Machine machine) {
        Port port = new Port();
        port.id = ports.size() + 1L;
        port.name = dice.pickOrNull(TEXTS);
        port.speed = dice.pickOrNull(NUMBERS);
        port.machine = machine;
        port.vlans.addAll(dice.several(0, 2, () -> dice.pick(NUMBERS)));
        ports.add(port);
        return port;
    }
}
