package dev.filterable.spring.internal.endpoint;

import java.util.List;

/** A path variable names no dialect that its endpoint speaks. */
public final class UnknownDialectException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnknownDialectException(List<String> spoken) {
        super("The path names no dialect of this endpoint. Expected one of: " + String.join(", ", spoken) + ".");
    }
}
