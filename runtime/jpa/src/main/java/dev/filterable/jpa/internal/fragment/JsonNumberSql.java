package dev.filterable.jpa.internal.fragment;

import dev.filterable.Condition;
import dev.filterable.jpa.internal.sql.Database;
import dev.filterable.jpa.internal.sql.NearestStorable;
import dev.filterable.jpa.internal.sql.Sql;
import java.util.List;

/** The tests on a number in a JSON map. */
record JsonNumberSql(Database database, Sql number) implements ScalarSql {
    @Override
    public Sql visitIn(Condition.In in) {
        List<Object> storable = in.values().stream()
                .map(database::nearest)
                .filter(nearest -> nearest.side() == 0)
                .map(NearestStorable::value)
                .toList();
        return storable.isEmpty() ? TextSql.FALSE : Sql.of("? in (?)", number, Sql.joined(", ", storable));
    }

    @Override
    public Sql visitCompare(Condition.Compare compare) {
        NearestStorable nearest = database.nearest(compare.operand());
        return Sql.comparing(number, nearest.adjust(compare.comparison()), nearest.value());
    }

    @Override
    public Sql visitText(Condition.Text text) {
        throw ScalarSql.unsuitable(text);
    }

    @Override
    public Sql visitWildcard(Condition.Wildcard wildcard) {
        throw ScalarSql.unsuitable(wildcard);
    }

    @Override
    public Sql visitRegex(Condition.Regex regex) {
        throw ScalarSql.unsuitable(regex);
    }
}
