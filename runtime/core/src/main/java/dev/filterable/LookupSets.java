package dev.filterable;

import static dev.filterable.Lookup.CONTAINS;
import static dev.filterable.Lookup.ENDSWITH;
import static dev.filterable.Lookup.EXACT;
import static dev.filterable.Lookup.FAMILY;
import static dev.filterable.Lookup.GT;
import static dev.filterable.Lookup.GTE;
import static dev.filterable.Lookup.ICONTAINS;
import static dev.filterable.Lookup.IENDSWITH;
import static dev.filterable.Lookup.IEXACT;
import static dev.filterable.Lookup.IN;
import static dev.filterable.Lookup.IREGEX;
import static dev.filterable.Lookup.ISNULL;
import static dev.filterable.Lookup.ISTARTSWITH;
import static dev.filterable.Lookup.LT;
import static dev.filterable.Lookup.LTE;
import static dev.filterable.Lookup.NET_CONTAINED;
import static dev.filterable.Lookup.NET_CONTAINS;
import static dev.filterable.Lookup.REGEX;
import static dev.filterable.Lookup.STARTSWITH;

import java.util.EnumSet;
import java.util.Set;

/** The lookups of each kind of value. They are listed by name, so that a new lookup is offered nowhere by accident. */
final class LookupSets {
    private static final Set<Lookup> EQUALITY_AND_ORDER = Set.of(EXACT, IN, ISNULL, GT, GTE, LT, LTE);
    private static final Set<Lookup> SUBSTRINGS =
            Set.of(CONTAINS, ICONTAINS, STARTSWITH, ISTARTSWITH, ENDSWITH, IENDSWITH);
    private static final Set<Lookup> PATTERNS = Set.of(REGEX, IREGEX);
    private static final Set<Lookup> NETWORKS = Set.of(FAMILY, NET_CONTAINED, NET_CONTAINS);

    private LookupSets() {}

    static EnumSet<Lookup> onUnorderedValues() {
        return EnumSet.of(EXACT, IN, ISNULL);
    }

    static EnumSet<Lookup> onOrderedValues() {
        return EnumSet.copyOf(EQUALITY_AND_ORDER);
    }

    /** Some dialects also search the digits of an integer. */
    static EnumSet<Lookup> onIntegers() {
        EnumSet<Lookup> lookups = onOrderedValues();
        lookups.addAll(SUBSTRINGS);
        lookups.addAll(PATTERNS);
        return lookups;
    }

    static EnumSet<Lookup> onText() {
        EnumSet<Lookup> lookups = onIntegers();
        lookups.add(IEXACT);
        return lookups;
    }

    static EnumSet<Lookup> onAddresses() {
        EnumSet<Lookup> lookups = onText();
        lookups.addAll(NETWORKS);
        return lookups;
    }

    /** Returns what a member offers, as far as its kind allows, when its declaration names no lookups. */
    static EnumSet<Lookup> offeredByDefault() {
        EnumSet<Lookup> lookups = onOrderedValues();
        lookups.add(IEXACT);
        lookups.addAll(SUBSTRINGS);
        lookups.addAll(NETWORKS);
        return lookups;
    }
}
