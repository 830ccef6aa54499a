package dev.filterable.jpa.mappings;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterIgnore;
import dev.filterable.jpa.mappings.Fleet.Berth;
import dev.filterable.jpa.mappings.Fleet.Company;
import dev.filterable.jpa.mappings.Fleet.Grade;
import dev.filterable.jpa.mappings.Fleet.Ship;
import java.sql.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What an API shows of the {@link Fleet}. */
final class FleetDtos {
    private FleetDtos() {}

    record PositionDto(Integer latitude) {}

    record CountryDto(String id, String name) {}

    record AddressDto(String city, PositionDto position, CountryDto country) {}

    @Filterable(entity = Company.class)
    record CompanyDto(
            long id,
            @FilterField(naturalKey = true) String name,
            Integer headcount,
            String motto,
            AddressDto address,
            List<String> trades) {}

    record SailorDto(String name, int age, @FilterField(path = "home.name") String homeName) {}

    record VoyageDto(@FilterField(path = "id.leg") Integer leg, Integer miles, List<String> ports) {}

    record CargoDto(String goods, @FilterField(path = "origin.name") String origin) {}

    /** Its members are all flat. */
    @Filterable(entity = Ship.class)
    record ShipRow(
            long id,
            @FilterField(search = true) String name,
            @FilterField(path = "position.longitude") Integer longitude,
            @FilterField(path = "company.id") Long companyId,
            @FilterField(path = "company.name", search = true) String companyName,
            @FilterField(path = "company.headcount") Integer headcount,
            @FilterField(path = "company.motto") String motto,
            @FilterField(path = "company.grade") Grade grade,
            @FilterField(path = "company.parent.address.country.name") String groupCountry,
            @FilterField(path = "captain.name") String captainName,
            @FilterField(path = "captain.stripes") Integer stripes,
            @FilterField(path = "mainPennant.name") String pennantName,
            @FilterField(path = "licence.name") String licenceName,
            @FilterField(path = "company.trades") List<String> trades,
            @FilterField(path = "crew.home.name") List<String> crewHomes,
            @FilterField(path = "pennants.name") Set<String> pennantNames) {}

    @Filterable(entity = Ship.class)
    record ShipDto(
            long id,
            String name,
            PositionDto position,
            CompanyDto company,
            SailorDto captain,
            List<SailorDto> crew,
            List<VoyageDto> voyages,
            List<CargoDto> cargo,
            @FilterField(path = "crew.home") List<CountryDto> crewCountries,
            @JsonIgnore Map<String, String> labels) {}

    /** It shows a day, an array column, an array in a table and a map table, all through a relation. */
    @Filterable(entity = Ship.class)
    @SuppressWarnings("ArrayRecordComponent") // The tests compare its JSON.
    record OlderShip(
            long id,
            @FilterField(path = "company.founded") Date founded,
            @FilterField(path = "company.brands") List<String> brands,
            @FilterField(path = "company.offices") String[] offices,
            @FilterField(path = "company.contacts", customFields = @FilterField.Custom(name = "ash"))
                    Map<String, String> contacts) {}

    /** It shows no id, and the entity's is composite. */
    @Filterable(entity = Berth.class)
    record BerthDto(
            Integer fee, @FilterField(path = "ship.name") String shipName, VoyageDto voyage, List<String> services) {}

    @Filterable(entity = Company.class)
    record Subsidiary(long id, String name, @FilterField(treeParent = true) Subsidiary parent) {}

    @Filterable(entity = Company.class)
    record Group(long id, String name, List<Group> subsidiaries) {}

    /** It is a bean, and shows an embeddable as it is. */
    @Filterable(entity = Ship.class)
    static class ShipBean {
        private Long id;
        private Fleet.Position position;

        public Long getId() {
            return id;
        }

        public void setId(Long id) {
            this.id = id;
        }

        public Fleet.Position getPosition() {
            return position;
        }

        public void setPosition(Fleet.Position position) {
            this.position = position;
        }
    }

    /** No attribute backs its summary. */
    @Filterable(entity = Ship.class)
    record ShipSummary(
            long id,
            @FilterField(path = "company.name") String companyName,
            @FilterField(path = "pennants.name") List<String> pennantNames,
            @FilterIgnore String summary) {}
}
