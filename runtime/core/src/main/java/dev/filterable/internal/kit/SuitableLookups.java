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
    private static final Set<Lookup> ON_TEXT = Kind.TEXT.possibleLookups();
    private static final Set<Lookup> ON_INTEGER = Kind.INTEGER.possibleLookups();
    private static final Set<Lookup> ON_ADDRESS = unordered(Kind.ADDRESS.possibleLookups());

    private SuitableLookups() {}

    private static Set<Lookup> plus(Set<Lookup> lookups, Lookup... more) {
        Set<Lookup> all = EnumSet.copyOf(lookups);
        Collections.addAll(all, more);
        return all;
    }

    private static Set<Lookup> unordered(Set<Lookup> lookups) {
        Set<Lookup> kept = EnumSet.copyOf(lookups);
        kept.removeAll(EnumSet.of(Lookup.GT, Lookup.GTE, Lookup.LT, Lookup.LTE));
        return kept;
    }

    static Set<Lookup> of(@Nullable Subject subject) {
        if (subject == null) {
            return NULL_ONLY;
        } else if (subject.field().isImplemented()) {
            return ON_METHOD;
        }
        return switch (subject.kind()) {
            case TEXT, ENUM -> ON_TEXT;
            case INTEGER -> subject.custom() == null ? ON_INTEGER : ON_ORDERED;
            case DECIMAL, UUID, DATE, INSTANT -> ON_ORDERED;
            case BOOLEAN -> subject.custom() == null ? ON_ORDERED : EQUALITY;
            case ADDRESS, NETWORK -> ON_ADDRESS;
            case JSON -> NULL_ONLY;
        };
    }
}
