package dev.filterable;

import java.util.Collections;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** How a server reads requests, the same for all callers. It is immutable. */
public final class Settings {
    private static final int DEEPEST = 10;
    private static final Settings DEFAULTS = new Settings(new Values());

    private final Values values;

    /** The settings with their defaults. An instance is changed only before a {@code Settings} takes it. */
    private static final class Values {
        boolean strict = true;
        OptionalInt defaultPageSize = OptionalInt.empty();
        OptionalInt maxPageSize = OptionalInt.empty();
        Limits limits = Limits.defaults();
        Set<String> ownParameters = Set.of();
        int maxDepth;
        boolean compactOpenApi;
        Naming naming = Naming.DIALECT;
        PagingStyle paging = PagingStyle.DIALECT;
        SpringDataParameters springData = SpringDataParameters.DEFAULTS;

        Values copy() {
            Values copy = new Values();
            copy.strict = strict;
            copy.defaultPageSize = defaultPageSize;
            copy.maxPageSize = maxPageSize;
            copy.limits = limits;
            copy.ownParameters = ownParameters;
            copy.maxDepth = maxDepth;
            copy.compactOpenApi = compactOpenApi;
            copy.naming = naming;
            copy.paging = paging;
            copy.springData = springData;
            return copy;
        }
    }

    private Settings(Values values) {
        this.values = values;
    }

    private Settings with(Consumer<Values> change) {
        Values changed = values.copy();
        change.accept(changed);
        return new Settings(changed);
    }

    /** Returns strict settings with each dialect's own page sizes and the default limits. */
    public static Settings defaults() {
        return DEFAULTS;
    }

    /** Tells whether Nautobot refuses an unknown parameter. The other dialects have no lenient mode. */
    public boolean strict() {
        return values.strict;
    }

    /** Returns the page size of a request that names none, if it is not the dialect's own. */
    public OptionalInt defaultPageSize() {
        return values.defaultPageSize;
    }

    /** Returns the largest page size, if it is not the dialect's own. */
    public OptionalInt maxPageSize() {
        return values.maxPageSize;
    }

    /** Returns the bounds on the size of a request. */
    public Limits limits() {
        return values.limits;
    }

    /** Returns the query parameters that the application reads itself. */
    public Set<String> ownParameters() {
        return values.ownParameters;
    }

    /** Returns the largest value of Nautobot's {@code depth} that takes effect, or 0 if the parameter is ignored. */
    public int maxDepth() {
        return values.maxDepth;
    }

    /** Returns how the names of members are spelt. */
    @Experimental
    public Naming naming() {
        return values.naming;
    }

    /** Returns which query parameters choose a page and its order. */
    @Experimental
    public PagingStyle paging() {
        return values.paging;
    }

    /** Tells whether OpenAPI documents list only the common filters as parameters. */
    @Experimental
    public boolean compactOpenApi() {
        return values.compactOpenApi;
    }

    /** Returns these settings with Nautobot refusing unknown parameters, or else logging and ignoring them. */
    public Settings withStrict(boolean refuseUnknown) {
        return with(changed -> changed.strict = refuseUnknown);
    }

    /** Returns these settings with the page size of a request that names none. */
    public Settings withDefaultPageSize(int rows) {
        return with(changed -> changed.defaultPageSize = pageSize(rows));
    }

    /** Returns these settings with the largest page size. */
    public Settings withMaxPageSize(int rows) {
        return with(changed -> changed.maxPageSize = pageSize(rows));
    }

    /** Returns these settings with other bounds. */
    public Settings withLimits(Limits bounds) {
        return with(changed -> changed.limits = bounds);
    }

    /** Returns these settings with further query parameters that every dialect lets through. */
    public Settings withOwnParameters(String... names) {
        Set<String> all = new TreeSet<>(values.ownParameters);
        Collections.addAll(all, names);
        return with(changed -> changed.ownParameters = Collections.unmodifiableSet(all));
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
        return with(changed -> changed.maxDepth = levels);
    }

    /** Returns these settings with another spelling of the names of members. */
    @Experimental
    public Settings withNaming(Naming naming) {
        return with(changed -> changed.naming = naming);
    }

    /** Returns these settings with other query parameters for the page and its order. */
    @Experimental
    public Settings withPaging(PagingStyle paging) {
        return with(changed -> changed.paging = paging);
    }

    /** Returns how {@link PagingStyle#SPRING_DATA} reads a request. */
    @Internal
    @Experimental
    public SpringDataParameters springDataParameters() {
        return values.springData;
    }

    /** Returns these settings with other names or defaults for {@link PagingStyle#SPRING_DATA}. */
    @Internal
    @Experimental
    public Settings withSpringDataParameters(SpringDataParameters parameters) {
        return with(changed -> changed.springData = parameters);
    }

    /**
     * Returns these settings with compact or full OpenAPI documents. A compact document lists a few common lookups for
     * each member, and paths through one relation, such as {@code owner__last_name}. Requests are read as before.
     */
    @Experimental
    public Settings withCompactOpenApi(boolean compact) {
        return with(changed -> changed.compactOpenApi = compact);
    }

    private static OptionalInt pageSize(int rows) {
        if (rows < 1) {
            throw new IllegalArgumentException("A page size must be at least 1, not " + rows + ".");
        }
        return OptionalInt.of(rows);
    }
}
