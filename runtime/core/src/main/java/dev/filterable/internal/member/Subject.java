package dev.filterable.internal.member;

import dev.filterable.Condition;
import dev.filterable.Condition.Comparison;
import dev.filterable.Condition.TextForm;
import dev.filterable.CustomField;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.Kind;
import dev.filterable.Problem;
import dev.filterable.ValueSyntax;
import dev.filterable.ValueType;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.util.Excerpt;
import dev.filterable.internal.util.ValueOrder;
import dev.filterable.internal.util.WholeDay;
import dev.filterable.internal.value.NearestValue;
import dev.filterable.internal.value.Values;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a test is about: a field, or one custom field in it. It lowers each test to the conditions that the back ends
 * know, so that they never see an operand that the field cannot hold, or text tests on an enum.
 */
public record Subject(Field<Object, ?> field, @Nullable CustomField custom) {
    private static final Condition IS_NULL = new Condition.IsNull();

    public static Subject of(Field<Object, ?> field) {
        return new Subject(field, null);
    }

    /** Returns the type in which operands are read. */
    public ValueType<?> type() {
        if (custom == null) {
            return field.type();
        }
        return switch (custom.type()) {
            case TEXT, LOOSE_TEXT, SELECT -> ValueType.STRING;
            case INTEGER -> ValueType.LONG;
            case DECIMAL -> ValueType.BIG_DECIMAL;
            case BOOLEAN -> ValueType.BOOLEAN;
            case DATE -> ValueType.LOCAL_DATE;
        };
    }

    public boolean isDeclaredInCode() {
        return custom == null || field.customFields().contains(custom);
    }

    public Kind kind() {
        return type().kind();
    }

    /** Reads an operand. A custom field of the type SELECT is read as a choice among its options. */
    public Object read(String text, ValueSyntax syntax) {
        return custom != null && custom.type() == CustomField.Type.SELECT
                ? syntax.choice(text, custom.options())
                : type().read(text, syntax);
    }

    public Filter<Object> isNull() {
        if (field.isImplemented()) {
            throw new Refusal(Problem.Code.NULL_NOT_ALLOWED, "'" + field + "' takes a value, not null.");
        }
        return field.matches(custom == null ? IS_NULL : new Condition.NoValueAt(custom.name()));
    }

    public Filter<Object> equalTo(Object operand) {
        if (operand instanceof WholeDay day) {
            return compare(Comparison.GTE, day.start()).and(compare(Comparison.LT, day.end()));
        }
        return canEqual(operand) ? matches(new Condition.In(List.of(stored(operand)))) : Filter.never();
    }

    public Filter<Object> oneOf(List<?> operands) {
        if (operands.size() == 1) {
            return equalTo(operands.get(0));
        } else if (type().dayZone() != null && operands.stream().anyMatch(WholeDay.class::isInstance)) {
            return Filter.anyOf(operands.stream().distinct().map(this::equalTo).toList());
        }
        if (custom == null && !field.type().isConverted() && !operands.isEmpty() && canAllEqual(operands)) {
            return matches(new Condition.In(List.copyOf(operands)));
        }
        List<Object> possible = new ArrayList<>(operands.size());
        for (Object operand : operands) {
            if (canEqual(operand)) {
                possible.add(stored(operand));
            }
        }
        return possible.isEmpty() ? Filter.never() : matches(new Condition.In(possible));
    }

    private boolean canAllEqual(List<?> operands) {
        for (int i = 0; i < operands.size(); i++) {
            if (!canEqual(operands.get(i))) {
                return false;
            }
        }
        return true;
    }

    private boolean canEqual(Object operand) {
        return !(operand instanceof NearestValue)
                && (kind() != Kind.ENUM || type().choices().contains(operand));
    }

    public Filter<Object> compare(Comparison comparison, Object operand) {
        if (operand instanceof NearestValue near) {
            return compare(comparison.forNearest(near.above() ? 1 : -1), near.nearest());
        } else if (operand instanceof WholeDay day) {
            return switch (comparison) {
                case GTE, LT -> compare(comparison, day.start());
                case GT -> compare(Comparison.GTE, day.end());
                case LTE -> compare(Comparison.LT, day.end());
            };
        } else if (type().isInDeclaredOrder()) {
            String choice = Values.choice((String) operand, type().choices());
            return oneOf(type().choicesThatAre(comparison, choice));
        }
        return kind() == Kind.ENUM
                ? text(new Condition.Compare(comparison, operand))
                : matches(new Condition.Compare(comparison, stored(operand)));
    }

    /** Puts a condition on the value's text, whatever its type. */
    public Filter<Object> text(Condition onText) {
        return switch (kind()) {
            case TEXT -> matches(onText);
            case ENUM ->
                oneOf(type().choices().stream().filter(onText.matcher()).toList());
            default -> matches(new Condition.AsText(TextForm.WHOLE, onText));
        };
    }

    /** Keeps the rows whose value is null or, if it is text, empty. */
    public Filter<Object> isEmpty() {
        Filter<Object> isNull = isNull();
        try {
            return kind() == Kind.TEXT || kind() == Kind.ENUM ? isNull.or(equalTo("")) : isNull;
        } catch (Refusal byConverter) {
            // The application's type has no empty value.
            return isNull;
        }
    }

    public Filter<Object> matches(Condition condition) {
        if (custom != null) {
            return field.matches(
                    new Condition.AtKey(custom.name(), custom.type().jsonType(), condition));
        } else if (!field.isImplemented()) {
            return field.matches(condition);
        }
        try {
            return field.matches(condition);
        } catch (IllegalArgumentException | DateTimeException refused) {
            throw refusedByApplication(refused);
        }
    }

    private Object stored(Object operand) {
        if (custom != null) {
            if (operand instanceof Long number) {
                return BigDecimal.valueOf(number);
            }
            return operand instanceof LocalDate ? operand.toString() : operand;
        }
        if (field.type().isConverted()) {
            requireConvertible(field.type(), operand);
        }
        return operand;
    }

    /** A database is handed the application's form, so a value that changes on the way would find other rows there. */
    private <V> void requireConvertible(ValueType<V> type, Object operand) {
        boolean survives;
        try {
            survives = ValueOrder.compare(type.toValue(type.toJava(operand)), operand) == 0;
        } catch (IllegalArgumentException | ArithmeticException | DateTimeException refused) {
            throw refusedByApplication(refused);
        } catch (RuntimeException unforeseen) {
            // A converter meets every typo. What it throws by accident is not worded for callers.
            survives = false;
        }
        if (!survives) {
            throw Refusal.expected(
                    Problem.Code.INVALID_VALUE, "a value that '" + field + "' can hold", operand.toString());
        }
    }

    private Refusal refusedByApplication(RuntimeException refused) {
        String reason = Excerpt.cut(Objects.requireNonNullElse(refused.getMessage(), "it is out of range"));
        return new Refusal(Problem.Code.INVALID_VALUE, "'" + field + "' does not take this value: " + reason);
    }
}
