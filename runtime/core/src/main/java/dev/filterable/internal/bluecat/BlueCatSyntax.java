package dev.filterable.internal.bluecat;

import dev.filterable.ValueType;
import dev.filterable.internal.limit.Budget;
import dev.filterable.internal.value.Numbers;
import dev.filterable.internal.value.StandardSyntax;
import dev.filterable.internal.value.TimeFormat;
import java.util.List;

/** How BlueCat spells values. */
final class BlueCatSyntax extends StandardSyntax {
    private static final List<String> BOOLEANS = List.of("true", "false");
    private static final TimeFormat TIMES = TimeFormat.allowing(TimeFormat.Leeway.OFFSET);

    BlueCatSyntax(Budget budget) {
        super(budget, BOOLEANS, TIMES);
    }

    @Override
    public Object decimal(String text, ValueType<?> type) {
        return Numbers.operand(text, type, budget);
    }

    @Override
    public Object address(String text) {
        return BlueCatAddresses.bare(text);
    }
}
