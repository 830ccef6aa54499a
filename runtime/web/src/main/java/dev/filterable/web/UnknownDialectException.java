package dev.filterable.web;

import dev.filterable.Experimental;
import java.util.List;

/** A request's path variable names no dialect that its endpoint speaks. The response is a 404. */
@Experimental
public final class UnknownDialectException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnknownDialectException(List<String> spoken) {
        super("The path names no dialect of this endpoint. Expected one of: " + String.join(", ", spoken) + ".");
    }
}
