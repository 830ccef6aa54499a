package dev.filterable.rsql;

import dev.filterable.CustomField;
import dev.filterable.Filter;
import dev.filterable.Filterable;
import dev.filterable.Lookup;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterMethod;
import dev.filterable.annotation.FilterSecret;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;

@Filterable
final class Host {
    enum Status {
        PLANNED,
        ACTIVE,
        RETIRED
    }

    @Filterable
    record Site(
            long id,
            String name,
            @FilterField(lookups = Lookup.EXACT) String code,
            @FilterSecret String doorCode,
            Site parent) {}

    @Filterable
    record Port(long id, String name, int speed) {}

    final long id;
    final String name;
    final Integer cpuCount;
    Boolean managed;
    BigDecimal price;
    Status status;
    LocalDate boughtOn;
    Instant bootedAt;
    UUID serial;

    @FilterField(address = true)
    String address;

    @FilterSecret
    String password = "hunter2";

    @FilterField(customFields = @FilterField.Custom(name = "rack_unit", type = CustomField.Type.INTEGER))
    Map<String, Object> extras;

    Site site;
    List<Port> ports = List.of();
    List<String> tags = List.of();

    Host(long id, String name, Integer cpuCount) {
        this.id = id;
        this.name = name;
        this.cpuCount = cpuCount;
    }

    @FilterMethod
    static Filter<Host> biggerThan(int cpus) {
        return HostFilters.CPU_COUNT.gt(cpus);
    }
}
