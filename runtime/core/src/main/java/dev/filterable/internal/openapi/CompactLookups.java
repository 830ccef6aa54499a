package dev.filterable.internal.openapi;

import dev.filterable.Access;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import dev.filterable.Member;
import dev.filterable.Trait;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The lookups that a compact document lists for each type of member. */
final class CompactLookups {
    private static final Set<Lookup> ON_IDENTIFIERS = EnumSet.of(Lookup.EXACT, Lookup.IN);

    private CompactLookups() {}

    /**
     * Tells whether a lookup is listed. A member that offers none of the lookups of its type keeps those that it has.
     *
     * @param kind what the member holds, or null if it is a relation
     */
    static boolean include(Lookup lookup, Member<?> member, @Nullable Kind kind, Access access) {
        Set<Lookup> common = of(member, kind);
        return lookup == Lookup.ISNULL
                || common.contains(lookup)
                || common.stream().noneMatch(wanted -> access.allows(member, wanted));
    }

    static Set<Lookup> of(Member<?> member, @Nullable Kind kind) {
        if (kind == null || member.is(Trait.KEY)) {
            return ON_IDENTIFIERS;
        }
        return switch (kind) {
            case UUID, ENUM -> ON_IDENTIFIERS;
            case BOOLEAN -> EnumSet.of(Lookup.EXACT);
            case TEXT -> EnumSet.of(Lookup.EXACT, Lookup.ICONTAINS);
            case INTEGER, DECIMAL, DATE -> EnumSet.of(Lookup.EXACT, Lookup.GTE, Lookup.LTE);
            case INSTANT -> EnumSet.of(Lookup.GTE, Lookup.LTE);
            case ADDRESS, NETWORK -> EnumSet.of(Lookup.EXACT, Lookup.NET_CONTAINED, Lookup.NET_CONTAINS);
            case JSON -> EnumSet.of(Lookup.ICONTAINS);
        };
    }
}
