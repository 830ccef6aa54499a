package dev.filterable.web;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The segments of a route's path, with each variable written as {@code {name}}. */
record PathTemplate(List<String> segments) {
    /** A variable's regular expression may have one level of braces, as in {@code {id:\d{4}}}. */
    private static final Pattern VARIABLE = Pattern.compile("\\{\\s*([^{}:\\s]+)\\s*(?::(?:[^{}]|\\{[^{}]*})*)?}");

    static PathTemplate of(String pattern) {
        String bare =
                VARIABLE.matcher(pattern).replaceAll(found -> Matcher.quoteReplacement("{" + found.group(1) + "}"));
        return new PathTemplate(Arrays.asList(bare.split("/", -1)));
    }

    /** Returns this path with a variable's value in its place, or as it is if there is no such variable. */
    PathTemplate with(@Nullable String variable, String value) {
        return variable == null
                ? this
                : new PathTemplate(segments.stream()
                        .map(segment -> segment.replace("{" + variable + "}", value))
                        .toList());
    }

    boolean has(String variable) {
        return toString().contains("{" + variable + "}");
    }

    /** Returns the position of the segment that is this variable, or -1. */
    int indexOf(String variable) {
        return segments.indexOf("{" + variable + "}");
    }

    boolean endsWithSlash() {
        return segments.get(segments.size() - 1).isEmpty();
    }

    /** Counts the leading segments that two paths have in common, each of which matches one segment of a request. */
    int sharedWith(PathTemplate other) {
        int shared = 0;
        while (shared < Math.min(segments.size(), other.segments.size())
                && segments.get(shared).equals(other.segments.get(shared))
                && !segments.get(shared).contains("*")) {
            shared++;
        }
        return shared;
    }

    /** Tells whether a segment matches just one text. */
    boolean isLiteral(int index) {
        return segments.get(index).chars().noneMatch(c -> c == '{' || c == '*' || c == '?');
    }

    /** Returns a segment as it is written in a URL. */
    String encoded(int index) {
        try {
            return new URI(null, null, "/" + segments.get(index), null)
                    .toASCIIString()
                    .substring(1);
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException("This constructor quotes whatever a path may not hold.", impossible);
        }
    }

    @Override
    public String toString() {
        return String.join("/", segments);
    }
}
