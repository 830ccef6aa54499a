package dev.filterable.tck.internal.http;

import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.result.CannotRunException;
import java.net.HttpURLConnection;
import java.util.Map;
import java.util.Set;

/** Puts the user's headers on a request, and refuses any that would not be sent. */
public final class UserHeaders {
    private static final String ALLOW_RESTRICTED = "sun.net.http.allowRestrictedHeaders";
    private static final Set<String> ANNOUNCE_A_BODY = Set.of("content-length", "transfer-encoding");

    /** The JDK always sends these, but never lets them be read back. */
    private static final Set<String> WRITE_ONLY = Set.of("authorization", "proxy-authorization");

    private UserHeaders() {}

    /** Lets the whole JVM send headers such as Host and Origin. It takes effect only before the first request. */
    public static void allowRestricted() {
        System.setProperty(ALLOW_RESTRICTED, "true");
    }

    static void set(Map<String, String> headers, HttpURLConnection http) {
        headers.forEach((name, value) -> {
            if (ANNOUNCE_A_BODY.contains(Texts.lower(name))) {
                throw new CannotRunException(
                        "The header " + name + " describes a body, and the kit's requests have none. Leave it out.");
            }
            http.setRequestProperty(name, value);
            if (!WRITE_ONLY.contains(Texts.lower(name)) && !value.equals(http.getRequestProperty(name))) {
                throw new CannotRunException("This JVM does not send the header " + name + ". Start it with -D"
                        + ALLOW_RESTRICTED + "=true, or leave the header out.");
            }
        });
    }
}
