package dev.filterable.web;

import dev.filterable.Experimental;

/** An endpoint cannot serve a list as it is declared. Adapters throw it while the application starts. */
@Experimental
public final class EndpointException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    private final String fault;
    private final String fix;

    /** Creates the exception from two whole sentences: what is wrong, and how to fix it. */
    public EndpointException(String fault, String fix) {
        super(fault + " " + fix);
        this.fault = fault;
        this.fix = fix;
    }

    /** Returns what is wrong. */
    public String fault() {
        return fault;
    }

    /** Returns how to fix it. */
    public String fix() {
        return fix;
    }
}
