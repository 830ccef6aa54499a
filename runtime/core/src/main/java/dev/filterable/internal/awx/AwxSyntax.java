package dev.filterable.internal.awx;

import dev.filterable.ValueType;
import dev.filterable.internal.limit.Budget;
import dev.filterable.internal.value.StandardSyntax;
import dev.filterable.internal.value.TimeFormat;
import dev.filterable.internal.value.TimeFormat.Leeway;
import dev.filterable.internal.value.Values;
import java.util.List;

/** How AWX spells values. */
final class AwxSyntax extends StandardSyntax {
    private static final List<String> BOOLEANS = List.of("true", "false", "t", "f", "1", "0");
    private static final TimeFormat TIMES =
            TimeFormat.allowing(Leeway.BARE_DATE, Leeway.INFORMAL, Leeway.OFFSET, Leeway.SHORT_FORMS);
    private static final int UUID_DIGITS = 32;

    AwxSyntax(Budget budget) {
        super(budget, BOOLEANS, TIMES);
    }

    /** A word that is not one of the choices is no error. It matches no row. */
    @Override
    public Object choice(String text, List<String> choices) {
        return text;
    }

    @Override
    public Object integer(String text, ValueType<?> type) {
        return super.integer(text.strip(), type);
    }

    @Override
    public Object decimal(String text, ValueType<?> type) {
        return super.decimal(text.strip(), type);
    }

    @Override
    public Object uuid(String text) {
        return super.uuid(withHyphens(text));
    }

    private static String withHyphens(String uuid) {
        if (uuid.length() != UUID_DIGITS) {
            return uuid;
        }
        return new StringBuilder(uuid)
                .insert(20, '-')
                .insert(16, '-')
                .insert(12, '-')
                .insert(8, '-')
                .toString();
    }

    @Override
    public Object address(String text) {
        return Values.cidrWithLength(text);
    }
}
