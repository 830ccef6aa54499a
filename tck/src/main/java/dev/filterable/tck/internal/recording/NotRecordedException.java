package dev.filterable.tck.internal.recording;

import dev.filterable.tck.internal.http.Request;

/** The run being replayed never sent this request, so nothing can be said about it. */
public final class NotRecordedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NotRecordedException(Request request) {
        super(request.readable());
    }
}
