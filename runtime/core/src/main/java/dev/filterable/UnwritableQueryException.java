package dev.filterable;

/** A dialect cannot say exactly what a query asks for. Nothing close to it is written instead. */
public final class UnwritableQueryException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Dialect dialect;
    private final String part;
    private final String reason;

    /** Makes the exception for one part of a filter, an order or a page. */
    public UnwritableQueryException(Dialect dialect, String part, String reason) {
        super(dialect + " cannot say `" + part + "`. " + reason);
        this.dialect = dialect;
        this.part = part;
        this.reason = reason;
    }

    /** Returns the dialect that was asked for. */
    public Dialect dialect() {
        return dialect;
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
