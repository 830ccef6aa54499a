package dev.filterable.benchmarks.database;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** A million devices in 5,000 sites, each with two interfaces, and a plain B-tree on each column that is asked for. */
final class Data {
    static final String SCHEMA = "filterable_benchmark";

    private static final String TABLES =
            """
            create schema filterable_benchmark;
            set local search_path = filterable_benchmark;
            set local maintenance_work_mem = '256MB';

            create table site as select i::bigint as id, ('site-' || i)::varchar(255) as name from generate_series(1, 5000) i;

            create table device as
            select i::bigint as id,
                ('device-' || lpad(n::text, 7, '0'))::varchar(255) as name,
                ('model-' || n % 2000)::varchar(255) as model,
                (case when i % 10 > 0 then 'team-' || i % 7 end)::varchar(255) as owner,
                (n % 100000)::integer as memory,
                ('14' || lpad(a::text, 10, '0') || '024' || lpad((a / 256 * 256)::text, 10, '0')
                    || lpad((a / 256 * 256 + 255)::text, 10, '0') || ' ' || host('0.0.0.0'::inet + a) || '/24'
                )::varchar(255) as host,
                '0.0.0.0'::inet + a as gateway,
                case when i % 50 > 0 then 1 + n % 5000 end as site_id
            from generate_series(1, 1000000) i,
                lateral (select i * 7919::bigint % 1000000 as n) shuffled,
                lateral (select 167772160 + n as a) address;

            create table nic as
            select i::bigint as id, ((i + 1) / 2)::bigint as device_id, (i * 31 % 1999)::integer as vlan,
                (array[100, 1000, 10000])[1 + i % 3] as speed
            from generate_series(1, 2000000) i;

            alter table site add primary key (id);
            alter table device add primary key (id);
            alter table nic add primary key (id);
            create index on site (name);
            create index on device (name varchar_pattern_ops);
            create index on device (model);
            create index on device (memory);
            create index on device (host);
            create index on device (gateway);
            create index on device (site_id);
            create index on nic (device_id);
            create index on nic (vlan);
            """;

    private Data() {}

    /** Makes the rows, unless an earlier run has left them. */
    static void ensure(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            try (ResultSet found = statement.executeQuery("select to_regnamespace('" + SCHEMA + "') is not null")) {
                if (found.next() && found.getBoolean(1)) {
                    return;
                }
            }
            connection.setAutoCommit(false);
            statement.execute(TABLES);
            connection.setAutoCommit(true);
            statement.execute("vacuum analyze " + SCHEMA + ".site, " + SCHEMA + ".device, " + SCHEMA + ".nic");
        }
    }
}
