package dev.filterable.jpa;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.jpa.internal.sql.Sql;
import java.util.List;

/** Tests on a value of PostgreSQL's own {@code inet}, which a {@code cidr} or a plain text column is cast to. */
record InetSql(Sql inet) implements IpSql {

    @Override
    public Sql in(List<Cidr> values) {
        return Sql.of(
                "? = any(cast(? as inet[]))",
                inet,
                values.stream().map(Cidr::toString).toArray(String[]::new));
    }

    @Override
    public Sql addressBetween(Cidr first, Cidr last) {
        return Sql.of(
                "? between cast(? as inet) and cast(? as inet)", address(), first.addressText(), last.addressText());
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
        return List.of(address(), Sql.of("masklen(?)", inet));
    }

    private Sql address() {
        return Sql.of("cast(host(?) as inet)", inet);
    }
}
