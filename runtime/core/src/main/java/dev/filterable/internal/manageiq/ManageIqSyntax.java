package dev.filterable.internal.manageiq;

import dev.filterable.Problem;
import dev.filterable.ValueType;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.limit.Budget;
import dev.filterable.internal.value.NearestValue;
import dev.filterable.internal.value.Numbers;
import dev.filterable.internal.value.StandardSyntax;
import dev.filterable.internal.value.TimeFormat;
import dev.filterable.internal.value.TimeFormat.Leeway;
import java.util.List;

/** How ManageIQ spells values. */
final class ManageIqSyntax extends StandardSyntax {
    static final TimeFormat TIMES =
            TimeFormat.allowing(Leeway.BARE_DATE, Leeway.INFORMAL, Leeway.OFFSET, Leeway.LONG_FRACTION);
    private static final List<String> BOOLEANS = List.of("true", "false", "t", "f", "1", "0", "on", "off");

    ManageIqSyntax(Budget budget) {
        super(budget, BOOLEANS, TIMES);
    }

    /** A word that is not one of the choices is no error. It matches no row. */
    @Override
    public Object choice(String text, List<String> choices) {
        return text;
    }

    @Override
    public Object integer(String text, ValueType<?> type) {
        Object number = super.integer(text.strip(), type);
        if (number instanceof NearestValue) {
            String range = "an integer from " + type.minimum() + " to " + type.maximum();
            throw Refusal.expected(Problem.Code.INVALID_VALUE, range, text);
        }
        return number;
    }

    @Override
    public Object decimal(String text, ValueType<?> type) {
        return Numbers.operand(text.strip(), type, budget);
    }

    /** ManageIQ compares addresses as text. */
    @Override
    public Object address(String text) {
        return text;
    }
}
