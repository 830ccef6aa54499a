package dev.filterable.internal.concrete;

import dev.filterable.Access;
import dev.filterable.Condition;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import dev.filterable.Member;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The operators of Concrete. Each is spelled as its name in lower case, and exact as nothing. */
enum ConcreteOperator {
    EXACT(Lookup.EXACT),
    IN(Lookup.IN),
    CONTAINS(Lookup.CONTAINS),
    ICONTAINS(Lookup.ICONTAINS),
    GT(Lookup.GT),
    GTE(Lookup.GTE),
    LT(Lookup.LT),
    LTE(Lookup.LTE),
    RANGE(Lookup.GTE),
    ISEMPTY(Lookup.ISNULL),
    ISNULL(Lookup.ISNULL);

    private static final Map<String, ConcreteOperator> BY_SPELLING =
            Arrays.stream(values()).skip(1).collect(Collectors.toMap(ConcreteOperator::spelling, operator -> operator));

    private final Lookup needs;

    ConcreteOperator(Lookup needs) {
        this.needs = needs;
    }

    static @Nullable ConcreteOperator spelled(String word) {
        return BY_SPELLING.get(word);
    }

    static List<String> working(Member<Object> member, Access access) {
        return Arrays.stream(values())
                .filter(operator -> operator.works(member, access))
                .map(operator -> operator == EXACT ? "=" : operator.spelling())
                .toList();
    }

    Lookup needs() {
        return needs;
    }

    String spelling() {
        return this == EXACT ? "" : name().toLowerCase(Locale.ROOT);
    }

    /** Tells whether it applies to a relation or a field or, for a map, to one of its keys. */
    boolean works(Member<Object> member, Access access) {
        return suits(member) && access.allows(member, needs) && (this != RANGE || access.allows(member, Lookup.LTE));
    }

    private boolean suits(Member<Object> member) {
        if (!(member instanceof Field<Object, ?> field)) {
            return this == EXACT || this == IN || needs == Lookup.ISNULL;
        }
        Kind kind = field.kind();
        boolean text = kind == Kind.TEXT || kind == Kind.ENUM;
        boolean ordered = kind == Kind.INTEGER
                || kind == Kind.DECIMAL
                || kind == Kind.DATE
                || kind == Kind.INSTANT
                || field.type().isInDeclaredOrder();
        return switch (this) {
            case EXACT -> true;
            case IN, ISEMPTY -> kind != Kind.JSON;
            case CONTAINS -> text;
            case ICONTAINS -> text || kind == Kind.JSON;
            case GT, GTE, LT, LTE -> ordered || kind == Kind.JSON;
            case RANGE -> ordered;
            case ISNULL -> false;
        };
    }

    /** Tells whether {@code !} may follow it. On a JSON key it may follow any operator. */
    boolean isNegatable() {
        return this == EXACT || this == IN || this == CONTAINS || this == ICONTAINS || this == RANGE;
    }

    Condition.Comparison comparison() {
        return Condition.Comparison.valueOf(name());
    }
}
