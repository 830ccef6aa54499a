package dev.filterable;

/**
 * Tells whether a condition suits the values of one type, so that a test that no back end could run is refused where it
 * is made. Each field keeps its own instance, so a check allocates nothing.
 */
final class ConditionCheck implements ConditionVisitor<Boolean> {
    private static final ConditionCheck ON_TEXT = new ConditionCheck(ValueType.STRING);
    private static final ConditionCheck ON_NUMBER = new ConditionCheck(ValueType.BIG_DECIMAL);
    private static final ConditionCheck ON_BOOLEAN = new ConditionCheck(ValueType.BOOLEAN);

    private final ValueType<?> type;
    private final Kind kind;
    private final Class<?> valueClass;

    ConditionCheck(ValueType<?> type) {
        this.type = type;
        this.kind = type.kind();
        this.valueClass = type.valueClass();
    }

    @Override
    public Boolean visitIsNull(Condition.IsNull isNull) {
        return true;
    }

    @Override
    public Boolean visitIn(Condition.In in) {
        for (int i = 0; i < in.values().size(); i++) {
            if (!fits(in.values().get(i))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Boolean visitCompare(Condition.Compare compare) {
        return kind != Kind.ENUM && !isIp() && fits(compare.operand());
    }

    @Override
    public Boolean visitText(Condition.Text text) {
        return kind == Kind.TEXT;
    }

    @Override
    public Boolean visitWildcard(Condition.Wildcard wildcard) {
        return kind == Kind.TEXT;
    }

    @Override
    public Boolean visitRegex(Condition.Regex regex) {
        return kind == Kind.TEXT;
    }

    @Override
    public Boolean visitAsText(Condition.AsText asText) {
        boolean hasForm =
                isIp() || (asText.form() == Condition.TextForm.WHOLE && (kind == Kind.INTEGER || kind == Kind.JSON));
        return hasForm && ON_TEXT.suitsPresentValue(asText.condition());
    }

    @Override
    public Boolean visitAddressBetween(Condition.AddressBetween range) {
        return isIp();
    }

    @Override
    public Boolean visitPrefixBetween(Condition.PrefixBetween range) {
        return isIp();
    }

    @Override
    public Boolean visitBlock(Condition.Block block) {
        return isIp();
    }

    @Override
    public Boolean visitAtKey(Condition.AtKey atKey) {
        Condition inner = atKey.condition();
        return kind == Kind.JSON
                && switch (atKey.type()) {
                    case TEXT -> ON_TEXT.suitsPresentValue(inner);
                    case NUMBER -> ON_NUMBER.suitsPresentValue(inner);
                    case BOOLEAN -> inner instanceof Condition.In && inner.accept(ON_BOOLEAN);
                    case NULL -> inner instanceof Condition.IsNull;
                };
    }

    @Override
    public Boolean visitNoValueAt(Condition.NoValueAt noValueAt) {
        return kind == Kind.JSON;
    }

    private boolean isIp() {
        return kind == Kind.ADDRESS || kind == Kind.NETWORK;
    }

    private boolean suitsPresentValue(Condition condition) {
        return !(condition instanceof Condition.IsNull) && condition.accept(this);
    }

    private boolean fits(Object operand) {
        if (!valueClass.isInstance(operand) || kind == Kind.JSON) {
            return false;
        }
        if (operand instanceof Long number) {
            return number >= type.minimum() && number <= type.maximum();
        }
        return kind != Kind.ENUM || type.choices().contains(operand);
    }
}
