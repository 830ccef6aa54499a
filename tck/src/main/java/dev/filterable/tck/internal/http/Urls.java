package dev.filterable.tck.internal.http;

import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.result.CannotRunException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Checks and takes apart the URLs that users give. */
public final class Urls {
    private static final Pattern PLAIN_PATH = Pattern.compile("/(?!/)(?:[\\w.~:@,;=+/-]|%\\p{XDigit}{2})*+");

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

    /** The paths above a path, without final slashes: {@code ""} and {@code "/api"} for {@code "/api/books/"}. */
    public static List<String> ancestors(String path) {
        String whole = withoutFinalSlash(path);
        List<String> ancestors = new ArrayList<>(List.of(""));
        for (int slash = whole.indexOf('/', 1); slash > 0; slash = whole.indexOf('/', slash + 1)) {
            ancestors.add(whole.substring(0, slash));
        }
        return ancestors;
    }

    /** Whether a path is the root or lies below it. */
    public static boolean isWithin(String path, String root) {
        return (withoutFinalSlash(path) + "/").startsWith(withoutFinalSlash(root) + "/");
    }

    /** The path of an absolute URL, or of a link that starts with a slash, if it can safely be requested. */
    public static Optional<String> pathOfLink(String link) {
        String path = link.replaceFirst("^(?i)https?://[^/]*", "");
        boolean climbs = Texts.split(decoded(path), "/").contains("..");
        return PLAIN_PATH.matcher(path).matches() && !climbs ? Optional.of(path) : Optional.empty();
    }

    /** The path with its final slash taken off, or with one added. */
    public static String withOtherEnding(String path) {
        return path.endsWith("/") ? withoutFinalSlash(path) : path + "/";
    }
}
