package dev.filterable.processor.internal.model;

import dev.filterable.Lookup;
import dev.filterable.Trait;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * One member, which gets a constant in the generated class.
 *
 * @param lookups what it was told to offer, of which the runtime keeps those that its type allows
 * @param exposed whether requests may name it; if not, only filters built in Java can use it
 */
public record MemberModel(
        MemberNames names, String description, Set<Lookup> lookups, Set<Trait> traits, Shape shape, boolean exposed) {
    /** What a member offers when no annotation names its lookups. */
    public static final Set<Lookup> DEFAULT_LOOKUPS = Collections.unmodifiableSet(EnumSet.of(
            Lookup.EXACT,
            Lookup.IEXACT,
            Lookup.IN,
            Lookup.ISNULL,
            Lookup.CONTAINS,
            Lookup.ICONTAINS,
            Lookup.STARTSWITH,
            Lookup.ISTARTSWITH,
            Lookup.ENDSWITH,
            Lookup.IENDSWITH,
            Lookup.GT,
            Lookup.GTE,
            Lookup.LT,
            Lookup.LTE,
            Lookup.FAMILY,
            Lookup.NET_CONTAINED,
            Lookup.NET_CONTAINS));

    /** Returns the settings of the one field that the items of a collection of plain values have. */
    public MemberModel item() {
        return new MemberModel(
                new MemberNames("value", "value", List.of(), "", ""), "", lookups, Set.of(Trait.KEY), shape, true);
    }

    public MemberModel with(Trait trait) {
        Set<Trait> more = EnumSet.of(trait);
        more.addAll(traits);
        return new MemberModel(names, description, lookups, more, shape, exposed);
    }
}
