package dev.filterable.jpa.internal.fragment;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.jpa.internal.sql.Sql;
import java.util.List;

/** The tests on one stored address or network. */
public sealed interface IpSql permits IpColumnSql, InetSql {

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
