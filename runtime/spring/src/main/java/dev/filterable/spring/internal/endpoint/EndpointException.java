package dev.filterable.spring.internal.endpoint;

/** A controller method cannot serve a list as it is declared. */
public final class EndpointException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    private final String fault;
    private final String mend;

    EndpointException(String fault, String mend) {
        super(fault + " " + mend);
        this.fault = fault;
        this.mend = mend;
    }

    public String fault() {
        return fault;
    }

    public String mend() {
        return mend;
    }
}
