package dev.filterable;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A dialect cannot say exactly what a query asks for. Nothing close to it is written instead. */
public final class UnwritableQueryException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final @Nullable Dialect dialect;
    private final transient @Nullable QueryDialect queryDialect;
    private final String part;
    private final String reason;

    /** Makes the exception for one part of a filter, an order or a page. */
    public UnwritableQueryException(Dialect dialect, String part, String reason) {
        this((QueryDialect) dialect, part, reason);
    }

    /** Makes the exception for any dialect. */
    @Experimental
    public UnwritableQueryException(QueryDialect dialect, String part, String reason) {
        super(dialect.id().toUpperCase(Locale.ROOT) + " cannot say `" + part + "`. " + reason);
        this.dialect = dialect instanceof Dialect builtIn ? builtIn : null;
        this.queryDialect = dialect;
        this.part = part;
        this.reason = reason;
    }

    /**
     * Returns the built-in dialect that was asked for.
     *
     * @throws IllegalStateException if it was not one of the five
     */
    public Dialect dialect() {
        if (dialect == null) {
            throw new IllegalStateException("The query was not written for a built-in dialect. Call queryDialect().");
        }
        return dialect;
    }

    /** Returns the dialect that was asked for. One that is not built in is null after Java serialization. */
    @Experimental
    public @Nullable QueryDialect queryDialect() {
        return queryDialect != null ? queryDialect : dialect;
    }

    /** Returns the part that cannot be said, for people to read. */
    public String part() {
        return part;
    }

    /** Returns why it cannot be said. */
    public String reason() {
        return reason;
    }
}
