package dev.filterable.internal.manageiq;

import dev.filterable.Access;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operators of ManageIQ. */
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

    /** Returns the longest operator that starts at an index, if there is one. */
    static @Nullable ManageIqOperator at(String text, int index) {
        int second = charAt(text, index + 1);
        return switch (charAt(text, index)) {
            case '=' -> second == '=' ? EXACTLY : second == '~' ? MATCHING : EQUAL;
            case '<' -> second == '=' ? AT_MOST : LESS;
            case '>' -> second == '=' ? AT_LEAST : GREATER;
            case '!' -> negationAt(text, index);
            default -> null;
        };
    }

    private static @Nullable ManageIqOperator negationAt(String text, int index) {
        return switch (charAt(text, index + 1)) {
            case '=' -> charAt(text, index + 2) == '=' ? NOT_EXACTLY : NOT_EQUAL;
            case '~' -> NOT_MATCHING;
            default -> null;
        };
    }

    private static int charAt(String text, int index) {
        return index < text.length() ? text.charAt(index) : -1;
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
