package dev.filterable.tck.internal.http;

import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.result.CannotRunException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;

/** Checks and takes apart the URLs that users give. */
public final class Urls {
    private Urls() {}

    public static URI parse(String url) {
        try {
            return new URI(url);
        } catch (URISyntaxException e) {
            throw new CannotRunException("The URL is malformed: " + Texts.lower(e.getReason()) + ".");
        }
    }

    /** Refuses what the kit cannot test. Messages never repeat the URL, which may hold a credential. */
    public static URI checked(URI url) {
        String scheme = Texts.lower(String.valueOf(url.getScheme()));
        if ((!scheme.equals("http") && !scheme.equals("https")) || url.getRawAuthority() == null) {
            throw new CannotRunException("The URL must start with http:// or https:// and name a host.");
        }
        if (url.getRawAuthority().contains("@")) {
            throw new CannotRunException("The URL holds a user name. Send credentials with --header instead.");
        }
        if (url.getPort() > 65_535) {
            throw new CannotRunException("The URL's port is above 65535.");
        }
        return URI.create(url.toASCIIString());
    }

    /** As {@link #checked}, for a URL that the kit adds its own queries to. */
    public static URI withoutQuery(URI url) {
        if (url.getRawQuery() != null || url.getRawFragment() != null) {
            throw new CannotRunException(
                    "Give the URL without a query: the kit writes its own. Send credentials with --header.");
        }
        return checked(url);
    }

    public static String origin(URI url) {
        return Texts.lower(url.getScheme() + "://" + url.getRawAuthority());
    }

    public static String path(URI url) {
        return url.getRawPath().isEmpty() ? "/" : url.getRawPath();
    }

    /** Undoes percent-encoding outside a query, where a plus is no space. Text with a broken escape stays as it is. */
    public static String decoded(String text) {
        try {
            return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException brokenEscape) {
            return text;
        }
    }

    public static String withoutFinalSlash(String path) {
        return path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
    }
}
