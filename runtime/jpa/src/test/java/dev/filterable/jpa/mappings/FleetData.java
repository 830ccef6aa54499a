package dev.filterable.jpa.mappings;

import dev.filterable.jpa.mappings.Fleet.Address;
import dev.filterable.jpa.mappings.Fleet.Berth;
import dev.filterable.jpa.mappings.Fleet.Captain;
import dev.filterable.jpa.mappings.Fleet.Cargo;
import dev.filterable.jpa.mappings.Fleet.Company;
import dev.filterable.jpa.mappings.Fleet.Country;
import dev.filterable.jpa.mappings.Fleet.Grade;
import dev.filterable.jpa.mappings.Fleet.Licence;
import dev.filterable.jpa.mappings.Fleet.Named;
import dev.filterable.jpa.mappings.Fleet.Pennant;
import dev.filterable.jpa.mappings.Fleet.Position;
import dev.filterable.jpa.mappings.Fleet.Sailor;
import dev.filterable.jpa.mappings.Fleet.Ship;
import dev.filterable.jpa.mappings.Fleet.Voyage;
import dev.filterable.jpa.mappings.Fleet.VoyageId;
import java.io.Serializable;
import java.sql.Date;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random rows of the {@link Fleet}, each list in the order of its ids. The texts sort alike in every collation. */
final class FleetData {
    static final String OWN_TENANT = "own";

    /** Every pennant whose id it divides is soft-deleted. */
    static final int DELETED_PENNANTS = 3;

    private static final List<String> WORDS = List.of("ash", "bay", "cape", "dune", "elm", "fjord");

    private final Random random;
    private final List<Country> countries;
    private final List<Sailor> sailors;
    private final List<Captain> captains;
    private final List<Pennant> pennants;
    private final List<Licence> licences = new ArrayList<>();
    private final List<Voyage> voyages;
    final List<Company> companies = new ArrayList<>();
    final List<Ship> ships;
    final List<Berth> berths;

    FleetData(long seed) {
        random = new Random(seed);
        countries = make(5, this::country);
        make(12, this::company);
        sailors = make(14, id -> sailor(id % 2 == 0 ? new Captain() : new Sailor(), id));
        captains = sailors.stream()
                .filter(Captain.class::isInstance)
                .map(Captain.class::cast)
                .toList();
        pennants = make(6, id -> named(new Pennant(), (long) id));
        ships = make(24, this::ship);
        voyages = make(40, this::voyage);
        berths = make(18, this::berth);
    }

    List<?> all() {
        return Stream.of(countries, companies, sailors, pennants, ships, licences, voyages, berths)
                .flatMap(List::stream)
                .toList();
    }

    private Country country(int id) {
        Country country = named(new Country(), "c" + id);
        country.dissolved = id == 2;
        return country;
    }

    private Company company(int id) {
        Company company = named(new Company(), (long) id);
        company.name = "firm" + (char) ('a' + id);
        company.listed = id % 4 != 0;
        company.staff = number();
        company.grade = pick(List.of(Grade.values()));
        company.motto = random.nextBoolean() ? "none" : pick(WORDS);
        if (id % 5 != 0) {
            company.address = new Address();
            company.address.city = maybe(WORDS);
            company.address.position = position();
            company.address.country = maybe(countries);
        }
        company.parent = companies.isEmpty() ? null : maybe(companies);
        if (company.parent != null) {
            company.parent.subsidiaries.add(company);
        }
        company.trades.addAll(some(WORDS));
        company.founded = id % 3 == 0 ? null : Date.valueOf(LocalDate.of(2000, 1, id));
        company.brands = new ArrayList<>(WORDS.subList(id % 3, id % 3 + id % 4));
        company.offices = new String[] {WORDS.get(id % 6), "hub"};
        WORDS.subList(0, id % 3).forEach(kind -> company.contacts.put(kind, WORDS.get(id % 2)));
        companies.add(company);
        return company;
    }

    private Sailor sailor(Sailor sailor, int id) {
        named(sailor, (long) id);
        sailor.retired = id % 3 == 0;
        sailor.age = 20 + random.nextInt(4);
        sailor.home = maybe(countries);
        if (sailor instanceof Captain captain) {
            captain.stripes = number();
        }
        return sailor;
    }

    private Ship ship(int id) {
        Ship ship = named(new Ship(), (long) id);
        ship.position = position();
        ship.company = maybe(companies);
        ship.captain = maybe(captains);
        ship.mainPennant = maybe(pennants);
        ship.crew.addAll(some(sailors));
        ship.pennants.addAll(some(pennants));
        for (String goods : some(WORDS)) {
            Cargo cargo = new Cargo();
            cargo.goods = goods;
            cargo.origin = maybe(countries);
            ship.cargo.add(cargo);
        }
        some(WORDS).forEach(label -> ship.labels.put(label, pick(WORDS)));
        if (random.nextBoolean()) {
            ship.licence = named(new Licence(), 100L + id);
            ship.licence.ship = ship;
            licences.add(ship.licence);
        }
        return ship;
    }

    private Voyage voyage(int id) {
        Voyage voyage = new Voyage();
        voyage.id = new VoyageId(id / WORDS.size(), WORDS.get(id % WORDS.size()));
        voyage.tenant = id % 3 == 0 ? "other" : OWN_TENANT;
        voyage.miles = number();
        voyage.ship = pick(ships);
        voyage.ship.voyages.add(voyage);
        voyage.ports.addAll(some(WORDS));
        return voyage;
    }

    private Berth berth(int id) {
        Berth berth = new Berth();
        berth.quay = id / 6;
        berth.ship = ships.get(id % 6);
        berth.fee = number();
        berth.voyage = maybe(voyages);
        berth.services.addAll(some(WORDS));
        return berth;
    }

    /** Hibernate reads an embedded object whose columns are all null as null. */
    private Position position() {
        Position position = new Position();
        position.latitude = number();
        position.longitude = number();
        return random.nextInt(4) == 0 || (position.latitude == null && position.longitude == null) ? null : position;
    }

    private <K extends Serializable, N extends Named<K>> N named(N row, K id) {
        row.id = id;
        row.name = maybe(WORDS);
        return row;
    }

    private Integer number() {
        return maybe(List.of(1, 2, 3, 40));
    }

    private static <T> List<T> make(int count, IntFunction<T> row) {
        return IntStream.rangeClosed(1, count).mapToObj(row).toList();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private <T> T maybe(List<T> choices) {
        return random.nextInt(4) == 0 ? null : pick(choices);
    }

    private <T> List<T> some(List<T> choices) {
        List<T> shuffled = new ArrayList<>(choices);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, random.nextInt(4));
    }
}
