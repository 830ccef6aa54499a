package dev.filterable.jakarta.internal.route;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The path of a resource method, such as {@code /books/{id: \d+}}. */
public final class PathTemplate {
    /** Puts first the template that Jakarta REST prefers when several match a path. */
    static final Comparator<PathTemplate> BEST_FIRST = Comparator.<PathTemplate>comparingInt(path -> path.literals)
            .thenComparingInt(path -> path.variables)
            .thenComparingInt(path -> path.variablesWithPatterns)
            .reversed();

    /** A variable's regular expression may have one level of braces, as in {@code {id: \d{4}}}. */
    private static final Pattern VARIABLE = Pattern.compile("\\{\\s*([^{}:\\s]+)\\s*(?::((?:[^{}]|\\{[^{}]*})*))?}");

    private final String text;
    private final String regex;
    private final int literals;
    private final int variables;
    private final int variablesWithPatterns;

    private PathTemplate(String text) {
        StringBuilder built = new StringBuilder();
        int all = 0;
        int withPatterns = 0;
        int end = 0;
        for (Matcher variable = VARIABLE.matcher(text); variable.find(); end = variable.end()) {
            String pattern = variable.group(2);
            built.append(literal(text.substring(end, variable.start())));
            built.append(pattern == null ? "[^/]+" : "(?:" + pattern.strip() + ")");
            all++;
            withPatterns += pattern == null ? 0 : 1;
        }
        this.text = text;
        this.regex = built + literal(text.substring(end)) + "/?";
        this.literals = VARIABLE.matcher(text).replaceAll("").length();
        this.variables = all;
        this.variablesWithPatterns = withPatterns;
    }

    static PathTemplate join(String ofClass, String ofMethod) {
        return new PathTemplate(segments(ofClass) + segments(ofMethod));
    }

    private static String segments(String path) {
        String bare = path.replaceAll("^/+|/+$", "");
        return bare.isEmpty() ? "" : "/" + bare;
    }

    /** A template may percent-encode its literal characters, but is matched against a decoded path. */
    private static String literal(String part) {
        String escaped = part.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
        return Pattern.quote(URLDecoder.decode(escaped, StandardCharsets.UTF_8));
    }

    /** Returns the template with a leading slash and no final one. That of the application's root is empty. */
    public String text() {
        return text;
    }

    /** Returns the template as an OpenAPI document writes it, with no regular expressions. */
    public String withoutPatterns() {
        return VARIABLE.matcher(text).replaceAll(variable -> Matcher.quoteReplacement("{" + variable.group(1) + "}"));
    }

    boolean matches(String decodedPath) {
        return decodedPath.matches(regex);
    }

    /** Tells whether two templates differ at most in the names of their variables. */
    boolean matchesSamePathsAs(PathTemplate other) {
        return regex.equals(other.regex);
    }
}
