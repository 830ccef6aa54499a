package dev.filterable.tck.internal.http;

/** Carries requests to one origin. */
@FunctionalInterface
public interface Transport {
    /** Sends the request, or throws {@link dev.filterable.tck.result.CannotRunException} if it cannot be done. */
    Reply send(Request request);
}
