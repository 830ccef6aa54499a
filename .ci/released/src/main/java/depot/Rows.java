package depot;

import dev.filterable.Cidr;
import dev.filterable.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

final class Rows {
    private static final Region EUROPE = new Region(1, "europe", null);
    private static final Region FRANCE = new Region(2, "france", EUROPE);
    private static final Region ASIA = new Region(3, "asia", null);

    private static final Site LYON = new Site(1, "lyon", FRANCE, new Site.Address("Lyon", 2), OptionalInt.of(12));
    private static final Site OSAKA = new Site(2, "osaka", ASIA, null, OptionalInt.empty());

    static final List<Machine> MACHINES = List.of(
            new Machine(
                    1,
                    "web-1",
                    4,
                    true,
                    0.25,
                    new BigDecimal("7.5"),
                    new Machine.Money(1999),
                    Machine.Level.LOW,
                    Machine.State.UP,
                    LocalDate.parse("2020-01-15"),
                    Instant.parse("2024-01-01T00:00:00Z"),
                    "10.0.0.1",
                    Cidr.parse("10.0.0.0/24"),
                    Map.of("tier", "gold"),
                    List.of("ada", "web"),
                    LYON,
                    List.of(new Port(1, "eth0", (short) 100), new Port(2, "eth1", (short) 1000)),
                    "hunter2",
                    "noisy"),
            new Machine(
                    2,
                    "db-1",
                    16,
                    false,
                    0.75,
                    new BigDecimal("20"),
                    new Machine.Money(9900),
                    Machine.Level.HIGH,
                    Machine.State.DOWN,
                    LocalDate.parse("2022-06-30"),
                    Instant.parse("2024-06-01T00:00:00Z"),
                    "2001:db8::1",
                    Cidr.parse("2001:db8::/64"),
                    Map.of("units", 2),
                    List.of("db"),
                    OSAKA,
                    List.of(new Port(3, "eth0", (short) 1000)),
                    "swordfish",
                    "warm"),
            new Machine(
                    3, "spare", null, true, 0, null, null, null, null, null, null, null, null, null, null, null, null,
                    null, null));

    /** Keyed by the schemas themselves, so the runtime must hand these very objects to the application. */
    static final Map<Schema<?>, List<?>> BY_SCHEMA = Map.of(
            RegionFilters.schema(), List.of(EUROPE, FRANCE, ASIA),
            SiteFilters.schema(), List.of(LYON, OSAKA));

    private Rows() {}
}
