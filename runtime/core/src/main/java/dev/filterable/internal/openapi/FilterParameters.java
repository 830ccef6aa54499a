package dev.filterable.internal.openapi;

import dev.filterable.Field;
import dev.filterable.Lookup;
import dev.filterable.Member;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.ValueType;
import dev.filterable.internal.member.Subject;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of a dialect that has one for each field and lookup. A wide entity has more of them than a reader or
 * a generated method can take, so the rarer lookups give way, on all fields at once.
 */
public final class FilterParameters {
    /** From the lookups that nearly every client needs to the rarest. */
    private static final List<Set<Lookup>> BY_USE = List.of(
            EnumSet.of(Lookup.EXACT),
            EnumSet.of(Lookup.ICONTAINS, Lookup.NET_CONTAINED, Lookup.NET_CONTAINS, Lookup.FAMILY),
            EnumSet.of(Lookup.GTE, Lookup.LTE),
            EnumSet.of(Lookup.IN),
            EnumSet.of(Lookup.ISNULL),
            EnumSet.of(Lookup.GT, Lookup.LT),
            EnumSet.of(Lookup.CONTAINS),
            EnumSet.of(Lookup.IEXACT, Lookup.ISTARTSWITH, Lookup.IENDSWITH),
            EnumSet.of(Lookup.STARTSWITH, Lookup.ENDSWITH),
            EnumSet.of(Lookup.REGEX, Lookup.IREGEX));

    /** How readily a parameter gives way. This counts before its lookup does. */
    public enum Need {
        USUAL(0),
        /** A negation, or a lookup that is seldom used on the type. */
        OCCASIONAL(1),
        /** Another spelling of what a further parameter says. */
        SYNONYM(2);

        private final int weight;

        Need(int weight) {
            this.weight = weight;
        }
    }

    private record Ranked(QueryParameter parameter, int rank) {}

    private final Map<String, Ranked> byName = new LinkedHashMap<>();
    private final Set<Member<?>> toIntroduce;
    private final RequestContext context;
    private boolean skippedSome;

    FilterParameters(Schema<?> schema, RequestContext context) {
        this.toIntroduce = new HashSet<>(schema.members());
        this.context = context;
    }

    /** Adds a parameter, unless its name is taken. An own member's first one carries its description. */
    public void add(Member<?> member, Lookup lookup, Need need, QueryParameter parameter) {
        add(member, member instanceof Field<?, ?> field ? field.type() : null, lookup, need, parameter);
    }

    /** Adds a parameter on a field, or on a custom field in it. */
    public void add(Subject subject, Lookup lookup, Need need, QueryParameter parameter) {
        add(subject.field(), subject.type(), lookup, need, parameter);
    }

    /** Adds a parameter on a related row's field. It gives way before those on the row's own members. */
    public void add(PathFilter path, QueryParameter parameter) {
        put(path.relation(), path.lookup(), Need.OCCASIONAL, parameter.describedAs(path.meaning()));
    }

    private void add(
            Member<?> member, @Nullable ValueType<?> type, Lookup lookup, Need need, QueryParameter parameter) {
        if (!context.settings().compactOpenApi()
                || (need == Need.USUAL && CompactLookups.include(lookup, member, type, context.access()))) {
            put(member, lookup, need, parameter);
        } else {
            skippedSome = true;
        }
    }

    private void put(Member<?> member, Lookup lookup, Need need, QueryParameter parameter) {
        int use = 0;
        while (!BY_USE.get(use).contains(lookup)) {
            use++;
        }
        // In a compact document, a timestamp has no parameter for equality, and its test for null would come first.
        boolean mayIntroduce = lookup != Lookup.ISNULL || !context.settings().compactOpenApi();
        boolean introduces = mayIntroduce && !member.description().isEmpty() && toIntroduce.remove(member);
        byName.putIfAbsent(
                parameter.name(),
                new Ranked(
                        introduces ? parameter.introducedBy(member.description()) : parameter,
                        need.weight * BY_USE.size() + use));
    }

    void removeIf(Predicate<String> name) {
        byName.keySet().removeIf(name);
    }

    /** Tells whether a parameter was left out because the document is compact. */
    boolean skippedSome() {
        return skippedSome;
    }

    int size() {
        return byName.size();
    }

    /** Returns as many whole ranks as fit or, if not even the first does, the beginning of that. */
    List<QueryParameter> atMost(int room) {
        int firstLeftOut = size() <= room ? Integer.MAX_VALUE : firstRankBeyond(room);
        return byName.values().stream()
                .filter(ranked -> ranked.rank() < firstLeftOut)
                .limit(room)
                .map(Ranked::parameter)
                .toList();
    }

    private int firstRankBeyond(int room) {
        int[] ranks = byName.values().stream().mapToInt(Ranked::rank).sorted().toArray();
        return Math.max(ranks[room], ranks[0] + 1);
    }
}
