package dev.filterable.jpa.internal.fragment;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.DatabaseTrait;
import dev.filterable.jpa.internal.sql.Sql;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Tests on a column in {@link IpFormat}. Each begins with a range or a list of whole values, for the index. */
public record IpColumnSql(Database database, Sql column, IpColumnContent content) implements IpSql {

    @Override
    public Sql in(List<Cidr> values) {
        List<String> stored = values.stream().map(IpFormat::write).toList();
        return database.has(DatabaseTrait.BINDS_ARRAYS)
                ? Sql.of("? = any(?)", column, stored.toArray(String[]::new))
                : database.in(column, stored);
    }

    @Override
    public Sql addressBetween(Cidr first, Cidr last) {
        IpFormat format = IpFormat.of(first);
        return between(format.before(first), format.after(last));
    }

    private Sql between(String low, String high) {
        return Sql.of("? between ? and ?", column, low, high);
    }

    @Override
    public Sql prefixBetween(int shortest, int longest) {
        int most = 128;
        if (shortest > most || longest < 0) {
            return Sql.of("1 = 0");
        }
        List<Sql> families = new ArrayList<>();
        for (IpFormat format : IpFormat.values()) {
            families.add(Sql.of(
                    "? and ? between ? and ?",
                    between(format.beforeAll(), format.afterAll()),
                    length(format),
                    IpFormat.lengthDigits(Math.max(0, shortest)),
                    IpFormat.lengthDigits(Math.min(most, longest))));
        }
        return Sql.of("(?)", Sql.joined(" or ", families));
    }

    @Override
    public Sql nests(Condition.Nesting nesting, Cidr block, boolean mayList) {
        return switch (nesting) {
            case INSIDE -> within(block, ">");
            case INSIDE_OR_SAME -> within(block, ">=");
            case SAME -> content == IpColumnContent.BLOCKS ? in(List.of(block)) : within(block, "=");
            case COVERS_OR_SAME -> covers(block, block.prefixLength(), mayList);
            case COVERS -> covers(block, block.prefixLength() - 1, mayList);
        };
    }

    private Sql within(Cidr block, String lengthOperator) {
        return Sql.of(
                "? and ? " + lengthOperator + " ?",
                addressBetween(block, block.lastAddress()),
                length(IpFormat.of(block)),
                IpFormat.lengthDigits(block.prefixLength()));
    }

    /** Few networks can cover a block, one of each length, and an index finds each of them at once. */
    private Sql covers(Cidr block, int longest, boolean mayList) {
        if (longest < 0) {
            return Sql.of("1 = 0");
        } else if (content == IpColumnContent.BLOCKS && mayList) {
            return in(IntStream.rangeClosed(0, longest)
                    .mapToObj(length -> block.withPrefixLength(length).block())
                    .toList());
        }
        IpFormat format = IpFormat.of(block);
        return Sql.of(
                "? and ? <= ? and ? <= ? and ? >= ?",
                between(format.beforeAll(), format.afterAll()),
                length(format),
                IpFormat.lengthDigits(longest),
                part(format.blockFirstAt(), format.addressDigits()),
                format.digits(block),
                part(format.blockLastAt(), format.addressDigits()),
                format.digits(block));
    }

    private Sql length(IpFormat format) {
        return part(format.lengthAt(), IpFormat.LENGTH_DIGITS);
    }

    private Sql part(int start, int length) {
        return database.substring(column, Sql.of(String.valueOf(start)), Sql.of(String.valueOf(length)));
    }

    @Override
    public Sql text(Condition.TextForm form) {
        Sql start = Sql.of("? + 1", database.position(' ', column));
        Sql beforeSlash = database.substring(column, Sql.of("1"), Sql.of("? - 1", database.position('/', column)));
        return database.substring(form == Condition.TextForm.WHOLE ? column : beforeSlash, start);
    }

    @Override
    public List<Sql> order() {
        return List.of(column);
    }
}
