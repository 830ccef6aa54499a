package dev.filterable;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Narrows what one caller may name, on any schema that a request reaches. A hidden member is unknown to filters,
 * orders, searches, suggestions and OPTIONS, and the built-in rendering of rows leaves it out. It is immutable.
 */
public final class Access {
    private static final Access ALL = new Access(null, Set.of(), Map.of());

    private final @Nullable Set<Member<?>> allowed;
    private final Set<Member<?>> hidden;
    private final Map<Member<?>, Set<Lookup>> narrowed;

    private Access(@Nullable Set<Member<?>> allowed, Set<Member<?>> hidden, Map<Member<?>, Set<Lookup>> narrowed) {
        this.allowed = allowed;
        this.hidden = hidden;
        this.narrowed = narrowed;
    }

    /** Allows all that the schemas offer. */
    public static Access all() {
        return ALL;
    }

    /**
     * Hides every member of every type, except these and the keys. To allow a path, name each member on it. To narrow
     * one type and leave the others alone, use {@link #withOnly}.
     */
    public static Access only(Member<?>... members) {
        return new Access(declared(members), Set.of(), Map.of());
    }

    private static Set<Member<?>> declared(Member<?>... members) {
        return Arrays.stream(members).map(Member::declared).collect(Collectors.toUnmodifiableSet());
    }

    /**
     * Returns this access with every member of one type hidden, except these and the type's keys. That holds wherever
     * a request meets the type, in a list or through a relation. Other types are not affected, and a member that is
     * hidden already stays hidden.
     *
     * <pre>{@code
     * Access.all().withOnly(UserFilters.schema(), UserFilters.LOGIN)
     * }</pre>
     */
    @Experimental
    @SafeVarargs
    public final <T> Access withOnly(Schema<T> type, Member<T>... members) {
        Set<Member<T>> others =
                new HashSet<>(type.withNaming(Naming.DIALECT).whole().members());
        others.removeIf(member -> member.is(Trait.KEY));
        for (Member<T> kept : members) {
            others.remove(kept.declared());
        }
        return without(others.toArray(Member<?>[]::new));
    }

    /** Returns this access with further members hidden. */
    public Access without(Member<?>... members) {
        Set<Member<?>> all = new HashSet<>(hidden);
        all.addAll(declared(members));
        return new Access(allowed, all, narrowed);
    }

    /** Returns this access with a member offering no lookups but these. It never adds one. */
    public Access narrow(Member<?> member, Lookup... lookups) {
        Map<Member<?>, Set<Lookup>> all = new HashMap<>(narrowed);
        all.put(
                member.declared(),
                Arrays.stream(lookups).filter(lookup -> allows(member, lookup)).collect(Collectors.toSet()));
        return new Access(allowed, hidden, all);
    }

    /** Tells whether the caller may name a member at all. */
    public boolean sees(Member<?> member) {
        if (allowed != null && !allowed.contains(member.declared()) && !member.is(Trait.KEY)) {
            return false;
        }
        return hidden.isEmpty() || !hidden.contains(member.declared());
    }

    /** Tells whether a member offers a lookup to the caller. */
    public boolean allows(Member<?> member, Lookup lookup) {
        Set<Lookup> kept = narrowed.isEmpty() ? null : narrowed.get(member.declared());
        return member.offers(lookup) && sees(member) && (kept == null || kept.contains(lookup));
    }
}
