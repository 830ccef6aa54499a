package depot;

import dev.filterable.Filterable;
import dev.filterable.annotation.FilterField;
import jakarta.persistence.Embeddable;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;

/** A bean, where the other types are records. */
@Filterable
final class Site {
    @Embeddable
    record Address(String city, int floor) {}

    final long id;
    final UUID uid;
    final Address address;
    final OptionalInt racks;

    @FilterField(naturalKey = true, search = true)
    private final String name;

    private final Region region;

    Site(long id, String name, Region region, Address address, OptionalInt racks) {
        this.id = id;
        this.uid = new UUID(0, id);
        this.name = name;
        this.region = region;
        this.address = address;
        this.racks = racks;
    }

    String getName() {
        return name;
    }

    Optional<Region> getRegion() {
        return Optional.ofNullable(region);
    }
}
