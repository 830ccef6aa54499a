package dev.filterable.tck.internal.http;

import dev.filterable.tck.internal.io.Texts;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Blanks known credentials wherever a text repeats them, plainly or with the escapes of JSON, URLs or HTML. */
final class Echoes {
    /** Blanking a shorter value, such as a tenant number or a cookie's "false", would only spoil the data. */
    static final int SHORTEST_CREDENTIAL = 6;

    private static final int SHORTEST_OTHER_HEADER = 8;
    private static final Pattern CREDENTIAL_HEADER =
            Pattern.compile("auth|token|key|secret|cookie|session|pass|credential", Pattern.CASE_INSENSITIVE);
    private static final Pattern HARMLESS_HEADER =
            Pattern.compile("accept.*|content-type|user-agent|x-user|host|origin", Pattern.CASE_INSENSITIVE);
    private static final Map<Integer, String> HTML_ENTITIES =
            Map.of((int) '&', "amp", (int) '<', "lt", (int) '>', "gt", (int) '"', "quot", (int) '\'', "apos");

    /** A pattern takes stack for each character, so a long credential is looked for in pieces. */
    private static final int LONGEST_PIECE = 200;

    private final List<Pattern> spellings;

    Echoes(Collection<String> credentials) {
        spellings = credentials.stream()
                .flatMap(credential -> piecesOf(credential).stream())
                .distinct()
                .sorted(Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder()))
                .map(piece -> piece.codePoints().mapToObj(Echoes::anySpelling).collect(Collectors.joining()))
                .map(Pattern::compile)
                .toList();
    }

    static Echoes ofHeaders(Map<String, String> headers) {
        List<String> credentials = new ArrayList<>();
        headers.forEach((name, value) -> {
            if (!HARMLESS_HEADER.matcher(name).matches()) {
                int shortest = CREDENTIAL_HEADER.matcher(name).find() ? SHORTEST_CREDENTIAL : SHORTEST_OTHER_HEADER;
                partsOf(value).stream()
                        .filter(part -> part.length() >= shortest)
                        .forEach(credentials::add);
            }
        });
        return new Echoes(credentials);
    }

    String blank(String text) {
        String clean = text;
        for (Pattern spelling : spellings) {
            clean = spelling.matcher(clean).replaceAll(Matcher.quoteReplacement(Secrets.MARK));
        }
        return clean;
    }

    /** The value, and whatever of it a server might echo alone: a token, a cookie's value, a Basic password. */
    private static List<String> partsOf(String value) {
        List<String> parts = new ArrayList<>(List.of(value));
        String token = value.substring(value.indexOf(' ') + 1).strip();
        parts.add(token);
        for (String pair : value.split("[;,]", -1)) {
            parts.add(pair.substring(pair.indexOf('=') + 1).replace("\"", "").strip());
        }
        if (Texts.lower(value).startsWith("basic ")) {
            String login = decoded(token);
            parts.add(login);
            parts.add(login.substring(login.indexOf(':') + 1));
        }
        return parts;
    }

    private static String decoded(String base64) {
        try {
            return new String(Base64.getDecoder().decode(base64), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notBase64) {
            return base64;
        }
    }

    private static List<String> piecesOf(String credential) {
        if (credential.length() <= LONGEST_PIECE) {
            return List.of(credential);
        }
        int middle = credential.length() / 2;
        List<String> pieces = new ArrayList<>(piecesOf(credential.substring(0, middle)));
        pieces.addAll(piecesOf(credential.substring(middle)));
        return pieces;
    }

    private static String anySpelling(int point) {
        String character = Character.toString(point);
        // JSON inside a JSON string doubles its backslashes at each level.
        String backslashes = "\\\\{1,8}";
        List<String> escapes = new ArrayList<>();
        escapes.add(character
                .chars()
                .mapToObj(unit -> backslashes + String.format(Locale.ROOT, "u%04x", unit))
                .collect(Collectors.joining()));
        if (!Character.isLetterOrDigit(point) || point > 127) {
            escapes.add(backslashes + Pattern.quote(character));
            escapes.add(Pattern.quote(Param.encode(character)));
            escapes.add(String.format(Locale.ROOT, "&#(?:0*%d|x0*%x);", point, point));
        }
        if (HTML_ENTITIES.containsKey(point)) {
            escapes.add("&" + HTML_ENTITIES.get(point) + ";");
        }
        if (point == ' ') {
            escapes.add("\\+");
        }
        return "(?:(?i:" + String.join("|", escapes) + ")|" + Pattern.quote(character) + ")";
    }
}
