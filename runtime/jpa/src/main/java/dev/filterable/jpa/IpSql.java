package dev.filterable.jpa;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.Postgres;
import dev.filterable.jpa.internal.sql.Refusal;
import dev.filterable.jpa.internal.sql.Sql;
import java.net.InetAddress;
import java.util.List;

/** The tests on one stored address or network. */
sealed interface IpSql permits IpColumnSql, InetSql {

    static IpSql of(Database database, Column column, Sql value) {
        if (column.converterBean() instanceof IpColumn<?> converter) {
            return new IpColumnSql(database, value, converter.holdsOnlyBlocks());
        } else if (database instanceof Postgres && (column.isText() || !column.isConverted())) {
            return new InetSql(Sql.of("cast(? as inet)", value), column.storedClass() == InetAddress.class);
        }
        throw Refusal.unsupported("its column is not mapped with IpColumn");
    }

    Sql in(List<Cidr> values);

    Sql addressBetween(Cidr first, Cidr last);

    Sql prefixBetween(int shortest, int longest);

    /**
     * Tests the value's block against another.
     *
     * @param mayList whether the statement has room for a list of up to 129 values
     */
    Sql nests(Condition.Nesting nesting, Cidr block, boolean mayList);

    Sql text(Condition.TextForm form);

    /** Returns what sorts by family, address and prefix length. */
    List<Sql> order();
}
