package dev.filterable.tck.internal.http;

import dev.filterable.tck.internal.io.Texts;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One decoded query parameter. */
public record Param(String name, String value) {
    public static Param of(String name, Object value) {
        return new Param(name, value.toString());
    }

    /** A list of parameters from names and values in turn. */
    public static List<Param> list(Object... namesAndValues) {
        List<Param> params = new ArrayList<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            params.add(of(namesAndValues[i].toString(), namesAndValues[i + 1]));
        }
        return params;
    }

    public static List<Param> join(List<Param> first, List<Param> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** The given parameters, then those of the defaults whose names they do not use. */
    public static List<Param> withDefaults(List<Param> given, List<Param> defaults) {
        return join(
                given,
                defaults.stream()
                        .filter(param -> last(given, param.name()).isEmpty())
                        .toList());
    }

    public static Optional<String> last(List<Param> params, String name) {
        return params.stream()
                .filter(param -> param.name().equals(name))
                .map(Param::value)
                .reduce((earlier, later) -> later);
    }

    /** The query of a link, decoded as a server would. Empty if the link has a broken escape. */
    public static Optional<List<Param>> ofLink(String link) {
        String query = link.contains("?") ? link.substring(link.indexOf('?') + 1) : "";
        List<Param> params = new ArrayList<>();
        try {
            for (String pair : Texts.split(Texts.split(query, "#").get(0), "&")) {
                String[] halves = pair.split("=", 2);
                if (!pair.isEmpty()) {
                    params.add(new Param(decode(halves[0]), halves.length == 2 ? decode(halves[1]) : ""));
                }
            }
        } catch (IllegalArgumentException brokenEscape) {
            return Optional.empty();
        }
        return Optional.of(params);
    }

    String encoded() {
        return encode(name) + "=" + encode(value);
    }

    static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
    }

    private static String decode(String text) {
        return URLDecoder.decode(text, StandardCharsets.UTF_8);
    }

    /** The parameter as reports show it. */
    @Override
    public String toString() {
        return Texts.withVisibleEnds(name) + "=" + Texts.withVisibleEnds(value);
    }
}
