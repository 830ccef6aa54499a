package dev.filterable.internal.manageiq;

import dev.filterable.Access;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operators of ManageIQ, longest first, which is the order in which they are tried. */
enum ManageIqOperator {
    NOT_EXACTLY("!==", Lookup.EXACT),
    NOT_EQUAL("!=", Lookup.EXACT),
    NOT_MATCHING("!~", Lookup.REGEX),
    EXACTLY("==", Lookup.EXACT),
    MATCHING("=~", Lookup.REGEX),
    AT_MOST("<=", Lookup.LTE),
    AT_LEAST(">=", Lookup.GTE),
    EQUAL("=", Lookup.EXACT),
    LESS("<", Lookup.LT),
    GREATER(">", Lookup.GT);

    private static final List<ManageIqOperator> ALL = List.of(values());

    private final String symbol;
    private final Lookup needs;

    ManageIqOperator(String symbol, Lookup needs) {
        this.symbol = symbol;
        this.needs = needs;
    }

    static @Nullable ManageIqOperator at(String text, int index) {
        for (int i = 0; i < ALL.size(); i++) {
            String symbol = ALL.get(i).symbol;
            if (index < text.length() && text.charAt(index) == symbol.charAt(0) && text.startsWith(symbol, index)) {
                return ALL.get(i);
            }
        }
        return null;
    }

    /** Returns the symbols that work on an attribute with a plain value. */
    static List<String> working(ManageIqAttribute attribute, Access access) {
        return ALL.stream()
                .filter(operator ->
                        operator.suits(attribute.field().kind()) && access.allows(attribute.gate(), operator.needs))
                .map(ManageIqOperator::symbol)
                .toList();
    }

    static boolean isTextLike(Kind kind) {
        return kind == Kind.TEXT || kind == Kind.ENUM || kind == Kind.ADDRESS || kind == Kind.NETWORK;
    }

    String symbol() {
        return symbol;
    }

    /** Returns what the field must offer for a plain value. Lists, wildcards, null and flags need other lookups. */
    Lookup needs() {
        return needs;
    }

    boolean isNegation() {
        return symbol.charAt(0) == '!';
    }

    boolean suits(Kind kind) {
        return switch (kind) {
            case TEXT, ENUM, ADDRESS, NETWORK -> true;
            case INTEGER, DECIMAL, DATE -> needs != Lookup.REGEX;
            case INSTANT -> this == EQUAL || this == LESS || this == GREATER;
            case BOOLEAN, UUID -> needs == Lookup.EXACT;
            case JSON -> false;
        };
    }
}
