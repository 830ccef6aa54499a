package dev.filterable.internal.nautobot;

import dev.filterable.Problem;
import dev.filterable.ValueType;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.limit.Budget;
import dev.filterable.internal.value.NearestValue;
import dev.filterable.internal.value.Numbers;
import dev.filterable.internal.value.StandardSyntax;
import dev.filterable.internal.value.TimeFormat;
import dev.filterable.internal.value.TimeFormat.Leeway;
import java.math.BigInteger;
import java.util.List;

/** How Nautobot spells values. */
final class NautobotSyntax extends StandardSyntax {
    private static final List<String> BOOLEANS = List.of("true", "false", "1", "0");
    private static final TimeFormat TIMES = TimeFormat.allowing(Leeway.BARE_DATE, Leeway.INFORMAL, Leeway.OFFSET);

    NautobotSyntax(Budget budget) {
        super(budget, BOOLEANS, TIMES);
    }

    @Override
    public Object integer(String text, ValueType<?> type) {
        Object operand = super.integer(text, type);
        if (operand instanceof NearestValue && new BigInteger(text).bitLength() >= Long.SIZE) {
            throw Refusal.expected(Problem.Code.INVALID_VALUE, "an integer that fits 64 bits", text);
        }
        return operand;
    }

    @Override
    public Object decimal(String text, ValueType<?> type) {
        return Numbers.operand(text, type, budget);
    }
}
