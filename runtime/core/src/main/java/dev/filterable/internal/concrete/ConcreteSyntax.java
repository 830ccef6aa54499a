package dev.filterable.internal.concrete;

import dev.filterable.ValueType;
import dev.filterable.internal.limit.Budget;
import dev.filterable.internal.value.Numbers;
import dev.filterable.internal.value.StandardSyntax;
import dev.filterable.internal.value.TimeFormat;
import dev.filterable.internal.value.Values;
import java.util.List;

/** How Concrete Datastore spells values. */
final class ConcreteSyntax extends StandardSyntax {
    static final TimeFormat TIMES = TimeFormat.allowing(TimeFormat.Leeway.BARE_DATE);
    private static final List<String> BOOLEANS = List.of("true", "false", "1", "0");

    ConcreteSyntax(Budget budget) {
        super(budget, BOOLEANS, TIMES);
    }

    /** A word that is not one of the choices is no error. It matches no row. */
    @Override
    public Object choice(String text, List<String> choices) {
        return text;
    }

    @Override
    public Object decimal(String text, ValueType<?> type) {
        return Numbers.operand(text, type, budget);
    }

    @Override
    public Object address(String text) {
        return Values.cidrWithLength(text);
    }
}
