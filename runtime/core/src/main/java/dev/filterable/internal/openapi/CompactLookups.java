package dev.filterable.internal.openapi;

import dev.filterable.Access;
import dev.filterable.Lookup;
import dev.filterable.Member;
import dev.filterable.Trait;
import dev.filterable.ValueType;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The lookups that a compact document lists for each type of member. */
final class CompactLookups {
    private static final Set<Lookup> ON_IDENTIFIERS = EnumSet.of(Lookup.EXACT, Lookup.IN);
    private static final Set<Lookup> ON_ORDERED_VALUES = EnumSet.of(Lookup.EXACT, Lookup.GTE, Lookup.LTE);
    private static final Set<Lookup> ON_ORDERED_CHOICES = EnumSet.of(Lookup.EXACT, Lookup.IN, Lookup.GTE, Lookup.LTE);

    private CompactLookups() {}

    /**
     * Tells whether a lookup is listed. A member that offers none of the lookups of its type keeps those that it has.
     *
     * @param type what the member holds, or null if it is a relation
     */
    static boolean include(Lookup lookup, Member<?> member, @Nullable ValueType<?> type, Access access) {
        Set<Lookup> common = of(member, type);
        return lookup == Lookup.ISNULL
                || common.contains(lookup)
                || common.stream().noneMatch(wanted -> access.allows(member, wanted));
    }

    static Set<Lookup> of(Member<?> member, @Nullable ValueType<?> type) {
        if (type == null || member.is(Trait.KEY)) {
            return ON_IDENTIFIERS;
        }
        return switch (type.kind()) {
            case UUID -> ON_IDENTIFIERS;
            case ENUM -> type.isInDeclaredOrder() ? ON_ORDERED_CHOICES : ON_IDENTIFIERS;
            case BOOLEAN -> EnumSet.of(Lookup.EXACT);
            case TEXT -> EnumSet.of(Lookup.EXACT, Lookup.ICONTAINS);
            case INTEGER, DECIMAL, DATE -> ON_ORDERED_VALUES;
            case INSTANT -> type.dayZone() != null ? ON_ORDERED_VALUES : EnumSet.of(Lookup.GTE, Lookup.LTE);
            case ADDRESS, NETWORK -> EnumSet.of(Lookup.EXACT, Lookup.NET_CONTAINED, Lookup.NET_CONTAINS);
            case JSON -> EnumSet.of(Lookup.ICONTAINS);
        };
    }
}
