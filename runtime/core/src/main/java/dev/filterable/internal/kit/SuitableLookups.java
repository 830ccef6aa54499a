package dev.filterable.internal.kit;

import dev.filterable.Kind;
import dev.filterable.Lookup;
import dev.filterable.internal.member.Subject;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The lookups that the kit can build for a path, whatever its field offers. */
final class SuitableLookups {
    private static final Set<Lookup> NULL_ONLY = EnumSet.of(Lookup.ISNULL);
    private static final Set<Lookup> ON_METHOD = EnumSet.of(Lookup.EXACT, Lookup.IN);
    private static final Set<Lookup> EQUALITY = EnumSet.of(Lookup.EXACT, Lookup.IN, Lookup.ISNULL);
    private static final Set<Lookup> ON_ORDERED = plus(EQUALITY, Lookup.GT, Lookup.GTE, Lookup.LT, Lookup.LTE);
    private static final Set<Lookup> ON_ADDRESS =
            plus(EQUALITY, Lookup.FAMILY, Lookup.NET_CONTAINED, Lookup.NET_CONTAINS);
    private static final Set<Lookup> ON_TEXT = Kind.TEXT.possibleLookups();

    private SuitableLookups() {}

    private static Set<Lookup> plus(Set<Lookup> lookups, Lookup... more) {
        Set<Lookup> all = EnumSet.copyOf(lookups);
        Collections.addAll(all, more);
        return all;
    }

    static Set<Lookup> of(@Nullable Subject subject) {
        if (subject == null) {
            return NULL_ONLY;
        } else if (subject.field().isImplemented()) {
            return ON_METHOD;
        }
        return switch (subject.kind()) {
            case TEXT, ENUM -> ON_TEXT;
            case INTEGER, DECIMAL, UUID, DATE, INSTANT -> ON_ORDERED;
            case BOOLEAN -> subject.custom() == null ? ON_ORDERED : EQUALITY;
            case ADDRESS, NETWORK -> ON_ADDRESS;
            case JSON -> NULL_ONLY;
        };
    }
}
