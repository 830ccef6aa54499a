package dev.filterable.benchmarks.database;

import dev.filterable.Cidr;
import dev.filterable.Dialect;
import dev.filterable.jpa.IpColumn;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * One request, and the SQL that an expert would write for it.
 *
 * @param expertSql what follows {@code from device d}
 */
record Scenario(String name, Dialect dialect, String rawQuery, String expertSql, List<Object> parameters) {
    static final int PAGE_SIZE = 25;

    static List<Scenario> all() {
        List<Long> ids = LongStream.range(0, 1000).map(i -> 1 + i * 997).boxed().toList();
        return List.of(
                awx("equality, one row", "name=device-0123456", "where d.name = ?1", "device-0123456"),
                awx("equality", "model=model-77", "where d.model = ?1", "model-77"),
                awx("range", "memory__gte=4000&memory__lt=4100", "where d.memory >= ?1 and d.memory < ?2", 4000, 4100),
                awx("prefix", "name__startswith=device-0123", "where d.name like ?1", "device-0123%"),
                awx(
                        "in-list of 1,000",
                        "id__in=" + ids.stream().map(String::valueOf).collect(Collectors.joining(",")),
                        "where d.id = any(?1)",
                        (Object) ids.toArray(Long[]::new)),
                awx("negation", "not__owner=team-3", "where d.owner is distinct from ?1", "team-3"),
                awx("to-one", "site__name=site-77", "join site s on s.id = d.site_id where s.name = ?1", "site-77"),
                awx(
                        "to-many, same row",
                        "nics__vlan=77&nics__speed__gte=1000",
                        "where exists (select 1 from nic n where n.device_id = d.id and n.vlan = ?1 and n.speed >= ?2)",
                        77,
                        1000),
                new Scenario(
                        "containment, `IpColumn`",
                        Dialect.NAUTOBOT,
                        "host__net_host_contained=10.3.4.0/22&limit=" + PAGE_SIZE,
                        "where d.host between ?1 and ?2",
                        List.of(stored("10.3.4.0/0"), stored("10.3.7.255/32"))),
                new Scenario(
                        "containment, `inet`",
                        Dialect.NAUTOBOT,
                        "gateway__net_host_contained=10.3.4.0/22&limit=" + PAGE_SIZE,
                        "where d.gateway <<= cast(?1 as inet)",
                        List.of("10.3.4.0/22")));
    }

    private static Scenario awx(String name, String rawQuery, String expertSql, Object... parameters) {
        return new Scenario(name, Dialect.AWX, rawQuery + "&page_size=" + PAGE_SIZE, expertSql, List.of(parameters));
    }

    private static String stored(String address) {
        return Objects.requireNonNull(new IpColumn.Address().convertToDatabaseColumn(Cidr.parse(address)));
    }
}
