package dev.filterable;

/** Refuses a test that no back end could run, at the place where it is made. */
final class ConditionCheck {
    private ConditionCheck() {}

    static void require(Field<?, ?> field, Condition condition) {
        if (field.isImplemented()) {
            throw new IllegalArgumentException("'" + field + "' is implemented by a method. Call its matches().");
        }
        if (!suits(field.type(), condition)) {
            throw new IllegalArgumentException(condition + " does not suit '" + field + "', a " + field.kind()
                    + " field whose operands are " + field.type().valueClass().getSimpleName()
                    + " values. Use the typed methods of its generated constant.");
        }
    }

    private static boolean suits(ValueType<?> type, Condition condition) {
        Kind kind = type.kind();
        boolean ip = kind == Kind.ADDRESS || kind == Kind.NETWORK;
        if (condition instanceof Condition.In in) {
            for (int i = 0; i < in.values().size(); i++) {
                if (!fits(type, in.values().get(i))) {
                    return false;
                }
            }
            return true;
        } else if (condition instanceof Condition.Compare compare) {
            return kind != Kind.ENUM && !ip && fits(type, compare.operand());
        } else if (condition instanceof Condition.Text
                || condition instanceof Condition.Wildcard
                || condition instanceof Condition.Regex) {
            return kind == Kind.TEXT;
        } else if (condition instanceof Condition.AsText text) {
            boolean hasForm =
                    ip || (text.form() == Condition.TextForm.WHOLE && (kind == Kind.INTEGER || kind == Kind.JSON));
            return hasForm && suitsValue(ValueType.STRING, text.condition());
        } else if (condition instanceof Condition.AtKey at) {
            return kind == Kind.JSON
                    && switch (at.type()) {
                        case TEXT -> suitsValue(ValueType.STRING, at.condition());
                        case NUMBER -> suitsValue(ValueType.BIG_DECIMAL, at.condition());
                        case BOOLEAN ->
                            at.condition() instanceof Condition.In && suits(ValueType.BOOLEAN, at.condition());
                        case NULL -> at.condition() instanceof Condition.IsNull;
                    };
        } else if (condition instanceof Condition.NoValueAt) {
            return kind == Kind.JSON;
        }
        return condition instanceof Condition.IsNull || ip;
    }

    private static boolean suitsValue(ValueType<?> type, Condition condition) {
        return !(condition instanceof Condition.IsNull) && suits(type, condition);
    }

    private static boolean fits(ValueType<?> type, Object operand) {
        if (!type.valueClass().isInstance(operand) || type.kind() == Kind.JSON) {
            return false;
        }
        if (operand instanceof Long number) {
            return number >= type.minimum() && number <= type.maximum();
        }
        return type.kind() != Kind.ENUM || type.choices().contains(operand);
    }
}
