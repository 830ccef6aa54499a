package dev.filterable.jpa.internal.fragment;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.jpa.internal.sql.Sql;
import java.util.List;

/**
 * Tests on a value of PostgreSQL's own {@code inet}, which a {@code cidr} or a plain text column is cast to.
 *
 * @param holdsOnlyAddresses whether no value has a prefix, so that a B-tree is in the order of the addresses
 */
public record InetSql(Sql inet, boolean holdsOnlyAddresses) implements IpSql {

    @Override
    public Sql in(List<Cidr> values) {
        return Sql.of(
                "? = any(cast(? as inet[]))",
                inet,
                values.stream().map(Cidr::toString).toArray(String[]::new));
    }

    @Override
    public Sql addressBetween(Cidr first, Cidr last) {
        Sql low = Sql.of("cast(? as inet)", first.addressText());
        Sql high = Sql.of("cast(? as inet)", last.addressText());
        Sql exact = Sql.of("? between ? and ?", address(), low, high);
        // A GiST index serves the test for overlap.
        return holdsOnlyAddresses ? exact : Sql.of("? && inet_merge(?, ?) and ?", inet, low, high, exact);
    }

    @Override
    public Sql prefixBetween(int shortest, int longest) {
        return Sql.of("masklen(?) between ? and ?", inet, shortest, longest);
    }

    @Override
    public Sql nests(Condition.Nesting nesting, Cidr block, boolean mayList) {
        String template =
                switch (nesting) {
                    case INSIDE -> "? << cast(? as inet)";
                    case INSIDE_OR_SAME -> "? <<= cast(? as inet)";
                    case SAME -> "network(?) = cast(? as inet)";
                    case COVERS_OR_SAME -> "? >>= cast(? as inet)";
                    case COVERS -> "? >> cast(? as inet)";
                };
        return Sql.of(template, inet, block.toString());
    }

    @Override
    public Sql text(Condition.TextForm form) {
        return Sql.of(form == Condition.TextForm.WHOLE ? "text(?)" : "host(?)", inet);
    }

    /** PostgreSQL's own order looks at the network before the host. */
    @Override
    public List<Sql> order() {
        return holdsOnlyAddresses ? List.of(inet) : List.of(address(), Sql.of("masklen(?)", inet));
    }

    private Sql address() {
        return holdsOnlyAddresses ? inet : Sql.of("cast(host(?) as inet)", inet);
    }
}
