package dev.filterable.tck.internal.http;

import dev.filterable.tck.internal.io.Texts;

/** A response, reduced to what the kit judges and records. */
public record Reply(int status, String contentType, String location, String body) {
    /** Stands for a connection that the server closed without answering. */
    public static final Reply DROPPED = new Reply(0, "", "", "");

    public boolean crashed() {
        return status == 0 || status >= 500;
    }

    public boolean redirected() {
        return status >= 300 && status < 400;
    }

    public boolean isHtml() {
        String start = body.stripLeading();
        return start.startsWith("<") || (contentType.contains("html") && !start.startsWith("{"));
    }

    /** The status and the start of the body, for a message. */
    public String describe() {
        if (status == 0) {
            return "a closed connection and no response";
        }
        return "status " + status + (body.isBlank() ? "" : ": " + Texts.excerpt(body.strip(), 160));
    }
}
