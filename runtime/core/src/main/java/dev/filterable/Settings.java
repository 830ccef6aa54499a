package dev.filterable;

import java.util.Collections;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;

/** How a server reads requests, the same for all callers. It is immutable. */
public final class Settings {
    private static final Settings DEFAULTS =
            new Settings(true, OptionalInt.empty(), OptionalInt.empty(), Limits.defaults(), Set.of());

    private final boolean strict;
    private final OptionalInt defaultPageSize;
    private final OptionalInt maxPageSize;
    private final Limits limits;
    private final Set<String> ownParameters;

    private Settings(
            boolean strict,
            OptionalInt defaultPageSize,
            OptionalInt maxPageSize,
            Limits limits,
            Set<String> ownParameters) {
        this.strict = strict;
        this.defaultPageSize = defaultPageSize;
        this.maxPageSize = maxPageSize;
        this.limits = limits;
        this.ownParameters = ownParameters;
    }

    /** Returns strict settings with each dialect's own page sizes and the default limits. */
    public static Settings defaults() {
        return DEFAULTS;
    }

    /** Tells whether Nautobot refuses an unknown parameter. The other dialects have no lenient mode. */
    public boolean strict() {
        return strict;
    }

    /** Returns the page size of a request that names none, if it is not the dialect's own. */
    public OptionalInt defaultPageSize() {
        return defaultPageSize;
    }

    /** Returns the largest page size, if it is not the dialect's own. */
    public OptionalInt maxPageSize() {
        return maxPageSize;
    }

    /** Returns the bounds on the size of a request. */
    public Limits limits() {
        return limits;
    }

    /** Returns the query parameters that the application reads itself. */
    public Set<String> ownParameters() {
        return ownParameters;
    }

    /** Returns these settings with Nautobot refusing unknown parameters, or else logging and ignoring them. */
    public Settings withStrict(boolean refuseUnknown) {
        return new Settings(refuseUnknown, defaultPageSize, maxPageSize, limits, ownParameters);
    }

    /** Returns these settings with the page size of a request that names none. */
    public Settings withDefaultPageSize(int rows) {
        return new Settings(strict, pageSize(rows), maxPageSize, limits, ownParameters);
    }

    /** Returns these settings with the largest page size. */
    public Settings withMaxPageSize(int rows) {
        return new Settings(strict, defaultPageSize, pageSize(rows), limits, ownParameters);
    }

    /** Returns these settings with other bounds. */
    public Settings withLimits(Limits bounds) {
        return new Settings(strict, defaultPageSize, maxPageSize, bounds, ownParameters);
    }

    /** Returns these settings with further query parameters that every dialect lets through. */
    public Settings withOwnParameters(String... names) {
        Set<String> all = new TreeSet<>(ownParameters);
        Collections.addAll(all, names);
        return new Settings(strict, defaultPageSize, maxPageSize, limits, Collections.unmodifiableSet(all));
    }

    private static OptionalInt pageSize(int rows) {
        if (rows < 1) {
            throw new IllegalArgumentException("A page size must be at least 1, not " + rows + ".");
        }
        return OptionalInt.of(rows);
    }
}
