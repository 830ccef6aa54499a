package dev.filterable;

import com.google.re2j.Pattern;
import dev.filterable.internal.regex.Re2Syntax;
import dev.filterable.internal.regex.RegexNode;
import dev.filterable.internal.regex.RegexParser;
import dev.filterable.internal.regex.RegexPrinter;
import dev.filterable.internal.util.FoldedText;
import dev.filterable.internal.util.Json;
import dev.filterable.internal.util.ValueOrder;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gives each condition its meaning on one value. The other back ends must agree with it. */
final class Matchers implements ConditionVisitor<Predicate<@Nullable Object>> {
    private static final Matchers INSTANCE = new Matchers();
    private static final int LONGEST_SCANNED_LIST = 4;

    private Matchers() {}

    static Predicate<@Nullable Object> of(Condition condition) {
        return condition.accept(INSTANCE);
    }

    @Override
    public Predicate<@Nullable Object> visitIsNull(Condition.IsNull isNull) {
        return Objects::isNull;
    }

    @Override
    public Predicate<@Nullable Object> visitIn(Condition.In in) {
        return oneOf(in.values());
    }

    @Override
    public Predicate<@Nullable Object> visitCompare(Condition.Compare compare) {
        Condition.Comparison comparison = compare.comparison();
        Object operand = compare.operand();
        return value -> value != null && comparison.holds(ValueOrder.compare(value, operand));
    }

    @Override
    public Predicate<@Nullable Object> visitText(Condition.Text text) {
        return text.ignoreCase() ? foldedText(text.place(), text.text()) : exactText(text.place(), text.text());
    }

    @Override
    public Predicate<@Nullable Object> visitWildcard(Condition.Wildcard wildcard) {
        return value -> value instanceof String text && covers(wildcard.parts(), text);
    }

    @Override
    public Predicate<@Nullable Object> visitRegex(Condition.Regex regex) {
        RegexNode tree = RegexParser.parse(regex.pattern(), regex.ignoreCase(), regex.dotAll(), regex.multiline());
        Pattern pattern = Pattern.compile(RegexPrinter.print(tree, Re2Syntax.INSTANCE));
        return value -> value instanceof String text && pattern.matcher(text).find();
    }

    @Override
    public Predicate<@Nullable Object> visitAsText(Condition.AsText asText) {
        Predicate<@Nullable Object> onText = of(asText.condition());
        return value -> value != null && onText.test(textOf(value, asText.form()));
    }

    @Override
    public Predicate<@Nullable Object> visitAddressBetween(Condition.AddressBetween range) {
        return value -> value instanceof Cidr ip
                && ip.compareAddress(range.first()) >= 0
                && ip.compareAddress(range.last()) <= 0;
    }

    @Override
    public Predicate<@Nullable Object> visitPrefixBetween(Condition.PrefixBetween range) {
        return value -> value instanceof Cidr ip
                && ip.prefixLength() >= range.shortest()
                && ip.prefixLength() <= range.longest();
    }

    @Override
    public Predicate<@Nullable Object> visitBlock(Condition.Block block) {
        return value -> value instanceof Cidr ip && nests(ip, block.nesting(), block.block());
    }

    @Override
    public Predicate<@Nullable Object> visitAtKey(Condition.AtKey atKey) {
        String key = atKey.key();
        if (atKey.type() == Condition.JsonType.NULL) {
            return value -> value instanceof Map<?, ?> map && map.containsKey(key) && map.get(key) == null;
        }
        Predicate<@Nullable Object> onValue = of(atKey.condition());
        return value -> value instanceof Map<?, ?> map && onValue.test(asJsonType(map.get(key), atKey.type()));
    }

    @Override
    public Predicate<@Nullable Object> visitNoValueAt(Condition.NoValueAt noValueAt) {
        return value -> !(value instanceof Map<?, ?> map) || map.get(noValueAt.key()) == null;
    }

    private static Predicate<@Nullable Object> oneOf(List<Object> operands) {
        Object first = operands.get(0);
        // equals() tells 10 from 10.00 and 0.0 from -0.0, which are equal by value.
        if (first instanceof BigDecimal || first instanceof Double || first instanceof Float) {
            Set<Object> byValue = new TreeSet<>(ValueOrder::compare);
            byValue.addAll(operands);
            return value -> value != null && byValue.contains(value);
        }
        if (operands.size() == 1) {
            return first::equals;
        }
        Collection<Object> values = operands.size() > LONGEST_SCANNED_LIST ? new HashSet<>(operands) : operands;
        return value -> value != null && values.contains(value);
    }

    private static Predicate<@Nullable Object> exactText(Condition.Place place, String sought) {
        return switch (place) {
            case WHOLE -> sought::equals;
            case START -> value -> value instanceof String text && text.startsWith(sought);
            case END -> value -> value instanceof String text && text.endsWith(sought);
            case ANYWHERE -> value -> value instanceof String text && text.contains(sought);
        };
    }

    private static Predicate<@Nullable Object> foldedText(Condition.Place place, String sought) {
        FoldedText folded = new FoldedText(sought);
        int length = sought.length();
        return switch (place) {
            case WHOLE -> value -> value instanceof String text && text.length() == length && folded.isAt(text, 0);
            case START -> value -> value instanceof String text && folded.isAt(text, 0);
            case END -> value -> value instanceof String text && folded.isAt(text, text.length() - length);
            case ANYWHERE -> value -> value instanceof String text && folded.isIn(text);
        };
    }

    /** Takes each middle part at its earliest place, which never needs a second try. */
    private static boolean covers(List<String> parts, String text) {
        if (!text.startsWith(parts.get(0))) {
            return false;
        }
        int from = parts.get(0).length();
        for (int i = 1; i < parts.size() - 1; i++) {
            int found = text.indexOf(parts.get(i), from);
            if (found < 0) {
                return false;
            }
            from = found + parts.get(i).length();
        }
        String last = parts.get(parts.size() - 1);
        return text.length() - last.length() >= from && text.endsWith(last);
    }

    static String textOf(Object value, Condition.TextForm form) {
        if (value instanceof Cidr ip && form == Condition.TextForm.ADDRESS) {
            return ip.addressText();
        }
        return value instanceof Map ? Json.write(value) : value.toString();
    }

    private static boolean nests(Cidr value, Condition.Nesting nesting, Cidr block) {
        boolean sameLength = value.prefixLength() == block.prefixLength();
        return switch (nesting) {
            case INSIDE -> !sameLength && block.covers(value);
            case INSIDE_OR_SAME -> block.covers(value);
            case SAME -> sameLength && block.covers(value);
            case COVERS_OR_SAME -> value.covers(block);
            case COVERS -> !sameLength && value.covers(block);
        };
    }

    static @Nullable Object asJsonType(@Nullable Object stored, Condition.JsonType type) {
        if (stored == null || stored instanceof Map || stored instanceof Iterable) {
            return null;
        } else if (stored instanceof Boolean) {
            return type == Condition.JsonType.BOOLEAN ? stored : null;
        } else if (stored instanceof Number number) {
            return type == Condition.JsonType.NUMBER && Json.isFinite(number)
                    ? new BigDecimal(number.toString())
                    : null;
        }
        return type == Condition.JsonType.TEXT ? stored.toString() : null;
    }
}
