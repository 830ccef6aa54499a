package dev.filterable.internal.nautobot;

import dev.filterable.Kind;
import dev.filterable.Lookup;
import dev.filterable.ValueType;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The lookups of Nautobot. Each is spelled as its name in lower case, and the bare name as nothing. */
enum NautobotLookup {
    BARE(Lookup.EXACT, Types.ALL_BUT_JSON),
    N(BARE, Types.NEGATABLE),
    IE(Lookup.IEXACT, Types.TEXT),
    NIE(IE, Types.TEXT),
    IC(Lookup.ICONTAINS, Types.TEXT),
    NIC(IC, Types.TEXT),
    ISW(Lookup.ISTARTSWITH, Types.TEXT),
    NISW(ISW, Types.TEXT),
    IEW(Lookup.IENDSWITH, Types.TEXT),
    NIEW(IEW, Types.TEXT),
    RE(Lookup.REGEX, Types.TEXT),
    NRE(RE, Types.TEXT),
    IRE(Lookup.IREGEX, Types.TEXT),
    NIRE(IRE, Types.TEXT),
    LT(Lookup.LT, Types.ORDERED),
    LTE(Lookup.LTE, Types.ORDERED),
    GT(Lookup.GT, Types.ORDERED),
    GTE(Lookup.GTE, Types.ORDERED),
    ISNULL(Lookup.ISNULL, Types.ALL),
    EMPTY(Lookup.ISNULL, Types.ALL),
    EXACT(Lookup.EXACT, Types.IP),
    IEXACT(Lookup.IEXACT, Types.IP),
    STARTSWITH(Lookup.STARTSWITH, Types.IP),
    ISTARTSWITH(Lookup.ISTARTSWITH, Types.IP),
    ENDSWITH(Lookup.ENDSWITH, Types.IP),
    IENDSWITH(Lookup.IENDSWITH, Types.IP),
    REGEX(Lookup.REGEX, Types.IP),
    IREGEX(Lookup.IREGEX, Types.IP),
    FAMILY(Lookup.FAMILY, Types.IP),
    NET_CONTAINED(Lookup.NET_CONTAINED, Types.NETWORK),
    NET_CONTAINED_OR_EQUAL(Lookup.NET_CONTAINED, Types.NETWORK),
    NET_CONTAINS(Lookup.NET_CONTAINS, Types.NETWORK),
    NET_CONTAINS_OR_EQUALS(Lookup.NET_CONTAINS, Types.NETWORK),
    NET_EQUALS(Lookup.EXACT, Types.NETWORK),
    NET_HOST(Lookup.NET_CONTAINS, Types.ADDRESS),
    NET_HOST_CONTAINED(Lookup.NET_CONTAINED, Types.ADDRESS),
    NET_IN(Lookup.NET_CONTAINED, Types.ADDRESS);

    /** The kinds that a lookup suits. */
    private enum Types {
        ALL,
        ALL_BUT_JSON,
        NEGATABLE,
        TEXT,
        ORDERED,
        IP,
        NETWORK,
        ADDRESS;

        boolean has(Kind kind) {
            return switch (this) {
                case ALL -> true;
                case ALL_BUT_JSON -> kind != Kind.JSON;
                case NEGATABLE -> kind == Kind.TEXT || kind == Kind.ENUM || kind == Kind.UUID || ORDERED.has(kind);
                case TEXT -> kind == Kind.TEXT;
                case ORDERED ->
                    kind == Kind.INTEGER || kind == Kind.DECIMAL || kind == Kind.DATE || kind == Kind.INSTANT;
                case IP -> kind == Kind.NETWORK || kind == Kind.ADDRESS;
                case NETWORK -> kind == Kind.NETWORK;
                case ADDRESS -> kind == Kind.ADDRESS;
            };
        }
    }

    private static final Map<String, NautobotLookup> BY_SPELLING =
            Arrays.stream(values()).skip(1).collect(Collectors.toMap(NautobotLookup::spelling, lookup -> lookup));

    private final Lookup needs;
    private final Types types;
    private final @Nullable NautobotLookup negates;

    NautobotLookup(Lookup needs, Types types) {
        this.needs = needs;
        this.types = types;
        this.negates = null;
    }

    NautobotLookup(NautobotLookup negates, Types types) {
        this.needs = negates.needs;
        this.types = types;
        this.negates = negates;
    }

    static @Nullable NautobotLookup spelled(String word) {
        return BY_SPELLING.get(word);
    }

    String spelling() {
        return this == BARE ? "" : name().toLowerCase(Locale.ROOT);
    }

    /** Returns what the field must offer. */
    Lookup needs() {
        return needs;
    }

    boolean suits(ValueType<?> type) {
        return types.has(type.kind()) || (types == Types.ORDERED && type.isInDeclaredOrder());
    }

    boolean isNegation() {
        return negates != null;
    }

    NautobotLookup positive() {
        return negates == null ? this : negates;
    }
}
