package dev.filterable.internal.value;

import dev.filterable.Problem;
import dev.filterable.StandardText;
import dev.filterable.ValueSyntax;
import dev.filterable.ValueType;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.limit.Budget;
import dev.filterable.internal.util.WholeDay;
import java.time.ZoneId;
import java.util.List;

/** The usual spelling of values. A dialect gives its words for booleans and its timestamps, and overrides what else differs. */
public class StandardSyntax implements ValueSyntax {
    private static final List<String> TRUE_OR_FALSE = List.of("true", "false");
    private static final TimeFormat ISO_8601 = TimeFormat.allowing(
            TimeFormat.Leeway.BARE_DATE,
            TimeFormat.Leeway.INFORMAL,
            TimeFormat.Leeway.OFFSET,
            TimeFormat.Leeway.LONG_FRACTION);

    protected final Budget budget;
    private final List<String> booleans;
    private final TimeFormat times;

    /** Makes the syntax that reads every value as rows show it. */
    public StandardSyntax(Budget budget) {
        this(budget, TRUE_OR_FALSE, ISO_8601);
    }

    /** @param booleans words that alternate between true and false */
    public StandardSyntax(Budget budget, List<String> booleans, TimeFormat times) {
        this.budget = budget;
        this.booleans = booleans;
        this.times = times;
    }

    @Override
    public Object choice(String text, List<String> choices) {
        return Values.choice(text, choices);
    }

    @Override
    public final Object knownChoice(String text, List<String> choices) {
        return Values.choice(text, choices);
    }

    @Override
    public final Object standard(String text, StandardText spelling) {
        Object value = spelling.parse(text);
        if (value == null) {
            boolean meantPlus = text.contains(" ") && spelling.parse(text.replace(' ', '+')) != null;
            throw Refusal.expected(Problem.Code.INVALID_VALUE, spelling.description(), text)
                    .plus(meantPlus ? " A + in a URL means a space: write it as %2B." : "");
        }
        return value;
    }

    @Override
    public Object integer(String text, ValueType<?> type) {
        return Numbers.operand(text, type, budget);
    }

    @Override
    public Object decimal(String text, ValueType<?> type) {
        return Numbers.scientific(text, type, budget);
    }

    @Override
    public Boolean bool(String text) {
        return Values.bool(text, booleans);
    }

    @Override
    public Object uuid(String text) {
        return Values.uuid(text);
    }

    @Override
    public Object date(String text) {
        return times.date(text);
    }

    /** A day becomes a range, which costs as much as a further predicate even where it is an item of a list. */
    @Override
    public final Object wholeDay(String text, ZoneId zone) {
        WholeDay day = WholeDay.of(times.date(text), zone);
        budget.predicate();
        return day;
    }

    @Override
    public Object timestamp(String text) {
        return times.moment(text).operand();
    }

    @Override
    public Object address(String text) {
        return Values.cidr(text);
    }
}
