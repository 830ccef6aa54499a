package dev.filterable.internal.awx;

import dev.filterable.Access;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import dev.filterable.Member;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.Trait;
import dev.filterable.internal.member.Members;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The lookups of AWX, whose spellings are the names of the {@link Lookup}s on text, in lower case. */
final class AwxLookup {
    private static final Map<String, Lookup> BY_SPELLING = new LinkedHashMap<>();
    private static final Set<Lookup> ON_IP = EnumSet.of(Lookup.EXACT, Lookup.IN, Lookup.ISNULL);
    private static final Set<Lookup> ON_JSON = EnumSet.of(Lookup.ISNULL, Lookup.CONTAINS, Lookup.ICONTAINS);
    private static final Map<Kind, Set<Lookup>> BY_KIND = new EnumMap<>(Kind.class);

    static {
        Kind.TEXT.possibleLookups().forEach(lookup -> BY_SPELLING.put(spelling(lookup), lookup));
        for (Kind kind : Kind.values()) {
            BY_KIND.put(
                    kind,
                    switch (kind) {
                        case ADDRESS, NETWORK -> ON_IP;
                        case JSON -> ON_JSON;
                        default -> kind.possibleLookups();
                    });
        }
    }

    private AwxLookup() {}

    static @Nullable Lookup spelled(String word) {
        return BY_SPELLING.get(word);
    }

    static String spelling(Lookup lookup) {
        return lookup.name().toLowerCase(Locale.ROOT);
    }

    /** Tells whether a path that ends at the member takes the lookup. */
    static boolean works(Member<Object> member, Lookup lookup, Access access) {
        return access.allows(member, lookup) && suiting(member, access).contains(lookup);
    }

    static List<String> working(Member<Object> member, Access access) {
        return BY_SPELLING.values().stream()
                .filter(lookup -> works(member, lookup, access))
                .map(AwxLookup::spelling)
                .toList();
    }

    private static Set<Lookup> suiting(Member<Object> member, Access access) {
        if (member instanceof Field<Object, ?> field) {
            return suiting(field.kind());
        }
        Schema<?> target = ((Relation<Object, ?>) member).target();
        Field<?, ?> key = Members.key(target, Trait.KEY, access);
        if (key == null) {
            return EnumSet.of(Lookup.ISNULL);
        }
        // A relation takes the lookups of an ordered value, though its key is an integer or text.
        boolean asOrdered = !target.isValues() && (key.kind() == Kind.INTEGER || key.kind() == Kind.TEXT);
        return suiting(asOrdered ? Kind.DECIMAL : key.kind());
    }

    private static Set<Lookup> suiting(Kind kind) {
        return BY_KIND.getOrDefault(kind, Set.of());
    }
}
