package dev.filterable;

import java.util.Collections;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;

/** How a server reads requests, the same for all callers. It is immutable. */
public final class Settings {
    private static final int DEEPEST = 10;
    private static final Settings DEFAULTS =
            new Settings(true, OptionalInt.empty(), OptionalInt.empty(), Limits.defaults(), Set.of(), 0);

    private final boolean strict;
    private final OptionalInt defaultPageSize;
    private final OptionalInt maxPageSize;
    private final Limits limits;
    private final Set<String> ownParameters;
    private final int maxDepth;

    private Settings(
            boolean strict,
            OptionalInt defaultPageSize,
            OptionalInt maxPageSize,
            Limits limits,
            Set<String> ownParameters,
            int maxDepth) {
        this.strict = strict;
        this.defaultPageSize = defaultPageSize;
        this.maxPageSize = maxPageSize;
        this.limits = limits;
        this.ownParameters = ownParameters;
        this.maxDepth = maxDepth;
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

    /** Returns the largest value of Nautobot's {@code depth} that takes effect, or 0 if the parameter is ignored. */
    public int maxDepth() {
        return maxDepth;
    }

    /** Returns these settings with Nautobot refusing unknown parameters, or else logging and ignoring them. */
    public Settings withStrict(boolean refuseUnknown) {
        return new Settings(refuseUnknown, defaultPageSize, maxPageSize, limits, ownParameters, maxDepth);
    }

    /** Returns these settings with the page size of a request that names none. */
    public Settings withDefaultPageSize(int rows) {
        return new Settings(strict, pageSize(rows), maxPageSize, limits, ownParameters, maxDepth);
    }

    /** Returns these settings with the largest page size. */
    public Settings withMaxPageSize(int rows) {
        return new Settings(strict, defaultPageSize, pageSize(rows), limits, ownParameters, maxDepth);
    }

    /** Returns these settings with other bounds. */
    public Settings withLimits(Limits bounds) {
        return new Settings(strict, defaultPageSize, maxPageSize, bounds, ownParameters, maxDepth);
    }

    /** Returns these settings with further query parameters that every dialect lets through. */
    public Settings withOwnParameters(String... names) {
        Set<String> all = new TreeSet<>(ownParameters);
        Collections.addAll(all, names);
        return new Settings(strict, defaultPageSize, maxPageSize, limits, Collections.unmodifiableSet(all), maxDepth);
    }

    /**
     * Returns these settings with Nautobot's {@code depth} switched on. Callers can then read rows that are several
     * relations away from the listed ones.
     *
     * @param levels the most levels of related rows to nest, up to 10; with the default of 0, {@code depth} is ignored
     */
    public Settings withMaxDepth(int levels) {
        if (levels < 0 || levels > DEEPEST) {
            throw new IllegalArgumentException(
                    "The maximum depth must be from 0 to " + DEEPEST + ", not " + levels + ".");
        }
        return new Settings(strict, defaultPageSize, maxPageSize, limits, ownParameters, levels);
    }

    private static OptionalInt pageSize(int rows) {
        if (rows < 1) {
            throw new IllegalArgumentException("A page size must be at least 1, not " + rows + ".");
        }
        return OptionalInt.of(rows);
    }
}
