package dev.filterable.tck.result;

/** The kit could not judge the server. The message is one line that names the cause and the mend. */
public final class CannotRunException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes the exception from its one-line message. */
    public CannotRunException(String message) {
        super(message);
    }

    /** Makes the exception from its one-line message and what led to it. */
    public CannotRunException(String message, Throwable cause) {
        super(message, cause);
    }
}
