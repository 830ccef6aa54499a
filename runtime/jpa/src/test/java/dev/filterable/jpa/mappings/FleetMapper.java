package dev.filterable.jpa.mappings;

import dev.filterable.jpa.mappings.Fleet.Address;
import dev.filterable.jpa.mappings.Fleet.Berth;
import dev.filterable.jpa.mappings.Fleet.Captain;
import dev.filterable.jpa.mappings.Fleet.Company;
import dev.filterable.jpa.mappings.Fleet.Country;
import dev.filterable.jpa.mappings.Fleet.Named;
import dev.filterable.jpa.mappings.Fleet.Pennant;
import dev.filterable.jpa.mappings.Fleet.Position;
import dev.filterable.jpa.mappings.Fleet.Sailor;
import dev.filterable.jpa.mappings.Fleet.Ship;
import dev.filterable.jpa.mappings.Fleet.Voyage;
import dev.filterable.jpa.mappings.FleetDtos.AddressDto;
import dev.filterable.jpa.mappings.FleetDtos.BerthDto;
import dev.filterable.jpa.mappings.FleetDtos.CargoDto;
import dev.filterable.jpa.mappings.FleetDtos.CompanyDto;
import dev.filterable.jpa.mappings.FleetDtos.CountryDto;
import dev.filterable.jpa.mappings.FleetDtos.Group;
import dev.filterable.jpa.mappings.FleetDtos.OlderShip;
import dev.filterable.jpa.mappings.FleetDtos.PositionDto;
import dev.filterable.jpa.mappings.FleetDtos.SailorDto;
import dev.filterable.jpa.mappings.FleetDtos.ShipDto;
import dev.filterable.jpa.mappings.FleetDtos.ShipRow;
import dev.filterable.jpa.mappings.FleetDtos.Subsidiary;
import dev.filterable.jpa.mappings.FleetDtos.VoyageDto;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Makes the expected DTOs from {@link FleetData}'s own objects, with no database.
 *
 * @param restricted whether the caller has a tenant, an enabled filter and a condition; the mappings always hide rows
 */
record FleetMapper(boolean restricted) {
    ShipRow shipRow(Ship ship) {
        Company company = get(ship, it -> it.company);
        Captain captain = get(ship, it -> it.captain);
        Address groupAddress = get(get(company, it -> it.parent), it -> it.address);
        List<Pennant> pennants =
                ship.pennants.stream().sorted(Comparator.comparing(it -> it.id)).toList();
        return new ShipRow(
                ship.id,
                ship.name,
                get(ship.position, it -> it.longitude),
                get(company, it -> it.id),
                nameOf(company),
                get(company, FleetMapper::headcount),
                get(company, it -> it.motto),
                get(company, it -> it.grade),
                nameOf(get(groupAddress, it -> it.country)),
                nameOf(captain),
                get(captain, it -> it.stripes),
                nameOf(ship.mainPennant),
                nameOf(ship.licence),
                get(company, it -> sorted(it.trades)),
                each(crew(ship), sailor -> nameOf(sailor.home)),
                new LinkedHashSet<>(each(pennants, this::nameOf)));
    }

    ShipDto ship(Ship ship) {
        Comparator<Voyage> longestFirst = Comparator.comparing(voyage -> voyage.miles == null ? 0 : -voyage.miles);
        return new ShipDto(
                ship.id,
                ship.name,
                get(ship.position, FleetMapper::position),
                get(ship.company, this::company),
                get(ship.captain, this::sailor),
                each(crew(ship), this::sailor),
                each(ship.voyages.stream().sorted(longestFirst).toList(), this::voyage),
                each(ship.cargo, cargo -> new CargoDto(cargo.goods, nameOf(cargo.origin))),
                each(crew(ship), sailor -> get(sailor.home, FleetMapper::country)),
                ship.labels);
    }

    OlderShip olderShip(Ship ship) {
        return new OlderShip(
                ship.id,
                get(ship.company, it -> it.founded),
                get(ship.company, it -> it.brands),
                get(ship.company, it -> it.offices),
                get(ship.company, it -> new TreeMap<>(it.contacts)));
    }

    CompanyDto company(Company company) {
        AddressDto address = get(company.address, this::address);
        return new CompanyDto(
                company.id, company.name, headcount(company), company.motto, address, sorted(company.trades));
    }

    BerthDto berth(Berth berth) {
        List<String> services = berth.services.stream()
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.reverseOrder()))
                .toList();
        return new BerthDto(berth.fee, berth.ship.name, get(berth.voyage, this::voyage), services);
    }

    Subsidiary subsidiary(Company company) {
        return new Subsidiary(company.id, company.name, get(company.parent, this::subsidiary));
    }

    Group group(Company company) {
        return new Group(company.id, company.name, each(company.subsidiaries, this::group));
    }

    /** With a hidden country as its only part, it is as null as if that country had been deleted. */
    private AddressDto address(Address address) {
        CountryDto country = get(address.country, FleetMapper::country);
        return address.city == null && address.position == null && country == null
                ? null
                : new AddressDto(address.city, get(address.position, FleetMapper::position), country);
    }

    private SailorDto sailor(Sailor sailor) {
        return new SailorDto(sailor.name, sailor.age, nameOf(sailor.home));
    }

    private VoyageDto voyage(Voyage voyage) {
        return new VoyageDto(voyage.id.leg(), voyage.miles, voyage.ports);
    }

    private static CountryDto country(Country country) {
        return new CountryDto(country.id, country.name);
    }

    private static PositionDto position(Position position) {
        return new PositionDto(position.latitude);
    }

    private static int headcount(Company company) {
        return company.staff == null ? 1 : company.staff + 1;
    }

    private static List<Sailor> crew(Ship ship) {
        return ship.crew.stream()
                .sorted(Comparator.<Sailor>comparingInt(sailor -> -sailor.age).thenComparing(sailor -> sailor.id))
                .toList();
    }

    private static List<String> sorted(Set<String> values) {
        return values.stream().sorted().toList();
    }

    private String nameOf(Named<?> row) {
        return get(row, it -> it.name);
    }

    /** Maps the visible rows, and leaves nulls out. */
    <T, R> List<R> each(Collection<T> rows, Function<T, R> mapper) {
        return rows.stream()
                .map(row -> get(row, mapper))
                .filter(Objects::nonNull)
                .toList();
    }

    private <T, R> R get(T row, Function<T, R> part) {
        return row == null || isHidden(row) ? null : part.apply(row);
    }

    private boolean isHidden(Object row) {
        boolean byMapping = (row instanceof Country country && country.dissolved)
                || (row instanceof Pennant pennant && pennant.id % FleetData.DELETED_PENNANTS == 0);
        boolean fromCaller = (row instanceof Company company && !company.listed)
                || (row instanceof Sailor sailor && sailor.retired)
                || (row instanceof Voyage voyage && !voyage.tenant.equals(FleetData.OWN_TENANT));
        return byMapping || (restricted && fromCaller);
    }
}
